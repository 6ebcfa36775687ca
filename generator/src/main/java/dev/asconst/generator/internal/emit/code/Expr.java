package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression, with what is needed to lay it out and to keep it within the JVM's limits.
 *
 * @param head a nested type that it starts with, whose spelling depends on the place; else null
 * @param text what follows the head, before any arguments
 * @param width its length on one line
 * @param weight at least the bytes of code, and at least the constant pool entries, that it takes
 * @param height how deeply calls are nested in it
 */
public record Expr(
        Form form, @Nullable TypeName head, String text, List<Expr> arguments, int width, int weight, int height) {

    /** To load a literal and box it. */
    static final int LITERAL = 6;
    /** To name a field, a method or a constructor. */
    static final int REFERENCE = 10;
    /** To store one argument in the array of a varargs call. */
    static final int SLOT = 5;

    /** How an expression is written. */
    enum Form {
        PLAIN,
        CALL,
        NEW,
        /** A call whose arguments are keys and values in turn. */
        PAIRS,
        /** String literals with plus signs between. */
        SUM,
        /** A comment before its one argument. */
        LABEL
    }

    static Expr plain(String code, int weight) {
        return new Expr(Form.PLAIN, null, code, List.of(), code.length(), weight, 0);
    }

    /** A constant of a top-level type. */
    static Expr field(TypeName owner, String name) {
        return plain(Scope.spelling(owner) + "." + name, REFERENCE);
    }

    static Expr call(TypeName owner, String method, List<Expr> arguments) {
        return of(Form.CALL, owner, "." + method, arguments, arguments.size() > 10 ? SLOT : 0);
    }

    static Expr call(TypeName owner, String method, Expr... arguments) {
        return call(owner, method, List.of(arguments));
    }

    /** A call to a varargs method. */
    static Expr spread(TypeName owner, String method, List<Expr> arguments, boolean pairs) {
        return of(pairs ? Form.PAIRS : Form.CALL, owner, "." + method, arguments, SLOT);
    }

    static Expr create(TypeName type, boolean diamond, List<Expr> arguments) {
        return of(Form.NEW, type, diamond ? "<>" : "", arguments, 0);
    }

    static Expr sum(List<Expr> literals) {
        return new Expr(Form.SUM, null, "", literals, ExprWriter.LINE, 3, 0);
    }

    /** This, after a comment that says whose it is. */
    public Expr labelled(String name) {
        String comment = "/* " + name + " */ ";
        return new Expr(Form.LABEL, null, comment, List.of(this), comment.length() + width, weight, height);
    }

    public static int weightOf(List<Expr> expressions) {
        long weight = 0;
        for (Expr expression : expressions) {
            weight += expression.weight;
        }
        return (int) Math.min(weight, Integer.MAX_VALUE / 2);
    }

    /** Whether javac computes it, so that it costs nothing to repeat. */
    public boolean isSimple() {
        return form == Form.PLAIN || form == Form.SUM;
    }

    private static Expr of(Form form, TypeName head, String text, List<Expr> arguments, int slot) {
        long width = widthOf(head) + text.length() + (form == Form.NEW ? 4 : 0) + (arguments.isEmpty() ? 2 : 0);
        int height = 0;
        for (Expr argument : arguments) {
            width += argument.width + 2;
            height = Math.max(height, argument.height);
        }
        int weight = REFERENCE + weightOf(arguments) + slot * arguments.size();
        int capped = (int) Math.min(width, ExprWriter.LINE * 10);
        String spelling = Scope.spelling(head);
        return spelling == null
                ? new Expr(form, head, text, arguments, capped, weight, height + 1)
                : new Expr(
                        form,
                        null,
                        (form == Form.NEW ? "new " : "") + spelling + text,
                        arguments,
                        capped,
                        weight,
                        height + 1);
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
