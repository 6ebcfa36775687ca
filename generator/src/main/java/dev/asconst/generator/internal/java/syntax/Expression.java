package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression, with what is needed to lay it out and to keep it within the JVM's limits.
 *
 * @param head the type that it starts with, whose spelling depends on the place; or null
 * @param text what follows the head, before any arguments
 * @param width its length on one line
 * @param weight at least the bytes of code, and at least the constant pool entries, that it takes
 * @param height how deeply calls are nested in it
 */
public record Expression(
        Form form,
        @Nullable TypeName head,
        String text,
        List<Expression> arguments,
        int width,
        int weight,
        int height) {
    /** The weight of loading a literal and boxing it. */
    public static final int LITERAL = 6;

    /** The weight of naming a field, a method or a constructor. */
    public static final int REFERENCE = 10;

    /** The weight of storing one argument in the array of a varargs call. */
    public static final int SLOT = 5;

    /** How an expression is written. */
    public enum Form {
        PLAIN,
        CALL,
        NEW,
        /** A call whose arguments are keys and values in turn. */
        PAIRS,
        /** String literals with plus signs between. */
        SUM,
        /** A comment before its one argument. */
        LABEL,
        /** An object, and then calls that each go to the result of the last. */
        CHAIN
    }

    public static Expression plain(String code, int weight) {
        return new Expression(Form.PLAIN, null, code, List.of(), code.length(), weight, 0);
    }

    /** A static field, or {@code class}. */
    public static Expression field(TypeName owner, String name) {
        return new Expression(
                Form.PLAIN, owner, "." + name, List.of(), widthOf(owner) + 1 + name.length(), REFERENCE, 0);
    }

    public static Expression call(TypeName owner, String method, List<Expression> arguments) {
        return of(Form.CALL, owner, "." + method, arguments, arguments.size() > 10 ? SLOT : 0);
    }

    public static Expression call(TypeName owner, String method, Expression... arguments) {
        return call(owner, method, List.of(arguments));
    }

    /** A call to a varargs method. */
    public static Expression spread(TypeName owner, String method, List<Expression> arguments, boolean pairs) {
        return of(pairs ? Form.PAIRS : Form.CALL, owner, "." + method, arguments, SLOT);
    }

    public static Expression create(TypeName type, boolean diamond, List<Expression> arguments) {
        return of(Form.NEW, type, diamond ? "<>" : "", arguments, 0);
    }

    static Expression sum(List<Expression> literals) {
        return new Expression(Form.SUM, null, "", literals, ExpressionWriter.LINE, 3, 0);
    }

    /** This, followed by a call to each of these methods with its argument. */
    public Expression then(List<String> methods, List<Expression> values) {
        List<Expression> calls = new ArrayList<>();
        for (String method : methods) {
            calls.add(link("." + method, values.get(calls.size())));
        }
        return then(calls);
    }

    /** This, followed by these calls, each of which has no head. */
    public Expression then(List<Expression> calls) {
        List<Expression> links = new ArrayList<>(List.of(this));
        links.addAll(calls);
        int total = 0;
        int deepest = 0;
        for (Expression link : links) {
            total += link.width;
            deepest = Math.max(deepest, link.height);
        }
        return calls.isEmpty() ? this : new Expression(Form.CHAIN, null, "", links, total, weightOf(links), deepest);
    }

    /** A call whose text is all that stands before its arguments, such as ".trim" or "variables.get". */
    public static Expression link(String text, Expression... arguments) {
        return of(Form.CALL, null, text, List.of(arguments), 0);
    }

    /** This, after a comment that says whose it is. */
    public Expression labelled(String name) {
        String comment = "/* " + name + " */ ";
        return new Expression(Form.LABEL, null, comment, List.of(this), comment.length() + width, weight, height);
    }

    public static int weightOf(List<Expression> expressions) {
        long weight = 0;
        for (Expression expression : expressions) {
            weight += expression.weight;
        }
        return (int) Math.min(weight, Integer.MAX_VALUE / 2);
    }

    /** Whether it is a literal or a name, so that it costs nothing to repeat. */
    public boolean isSimple() {
        return form == Form.PLAIN || form == Form.SUM;
    }

    private static Expression of(
            Form form, @Nullable TypeName head, String text, List<Expression> arguments, int slot) {
        long width = (head == null ? 0 : widthOf(head))
                + text.length()
                + (form == Form.NEW ? 4 : 0)
                + (arguments.isEmpty() ? 2 : 0);
        int height = 0;
        for (Expression argument : arguments) {
            width += argument.width + 2;
            height = Math.max(height, argument.height);
        }
        int weight = REFERENCE + weightOf(arguments) + slot * arguments.size();
        return new Expression(
                form, head, text, arguments, (int) Math.min(width, ExpressionWriter.LINE * 10), weight, height + 1);
    }

    /** About how long a type is when it is written. */
    public static int widthOf(TypeName type) {
        if (type instanceof ParameterizedTypeName generic) {
            int width = widthOf(generic.rawType());
            for (TypeName argument : generic.typeArguments()) {
                width += widthOf(argument) + 2;
            }
            return width;
        }
        if (type instanceof ClassName name) {
            ClassName outer = name.enclosingClassName();
            boolean deep = outer != null && outer.enclosingClassName() != null;
            return name.simpleName().length() + (outer != null && deep ? widthOf(outer) + 1 : 0);
        }
        return "boolean".length();
    }
}
