package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.java.syntax.Expression.Form;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an expression on one line if it fits, and else breaks it where a person would. */
public final class ExpressionWriter {
    public static final int LINE = 120;
    private static final int CONTINUATION = 8;
    private static final int NESTING = 4;
    /** A list's items share lines if none is longer than this. */
    private static final int SHORT_ITEM = 32;
    /** A constructor's arguments share lines if none is longer than this. */
    private static final int SHORT_FIELD = 90;

    /** The code so far, if JavaPoet is to write it. */
    private final CodeBlock.@Nullable Builder code;

    /** How to name the definition's own types, if the code is written as plain text. */
    private final Function<ClassName, String> spelling;
    /** Text is handed to JavaPoet in long runs, as each piece costs it a regular expression. */
    private final StringBuilder run = new StringBuilder();
    /** The indentation that JavaPoet adds to each line. */
    private final int margin;

    private int column;

    private ExpressionWriter(int depth, int before) {
        this(depth, before, CodeBlock.builder(), ClassName::canonicalName);
    }

    private ExpressionWriter(
            int depth, int before, CodeBlock.@Nullable Builder code, Function<ClassName, String> spelling) {
        this.code = code;
        this.spelling = spelling;
        margin = depth * 4;
        column = margin + before;
    }

    /** An expression that follows {@code before} characters on a line at this depth of indentation. */
    public static CodeBlock write(Expression expression, int depth, int before) {
        ExpressionWriter writer = new ExpressionWriter(depth, before);
        writer.expression(expression, 0, 1);
        return writer.finish();
    }

    /** An expression after an equals sign, where it may start on the next line. */
    public static CodeBlock initializer(Expression expression, int depth, int before) {
        ExpressionWriter writer = new ExpressionWriter(depth, before);
        writer.initializer(expression);
        return writer.finish();
    }

    /** What goes between the brackets of a call. */
    public static CodeBlock arguments(List<Expression> arguments, int depth, int before) {
        ExpressionWriter writer = new ExpressionWriter(depth, before + 1);
        writer.arguments(arguments);
        return writer.finish();
    }

    /** An initializer as finished text, for {@link RowWriter}. */
    static String rowInitializer(Expression expression, int depth, int before, Function<ClassName, String> spelling) {
        ExpressionWriter writer = new ExpressionWriter(depth, before, null, spelling);
        writer.initializer(expression);
        return writer.run.toString();
    }

    /** An enum constant's arguments as finished text, for {@link RowWriter}. */
    static String rowArguments(
            List<Expression> arguments, int depth, int before, Function<ClassName, String> spelling) {
        ExpressionWriter writer = new ExpressionWriter(depth, before + 1, null, spelling);
        writer.arguments(arguments);
        return writer.run.toString();
    }

    static String spell(TypeName type, Function<ClassName, String> spelling) {
        if (type instanceof ParameterizedTypeName generic) {
            StringJoiner arguments = new StringJoiner(", ", "<", ">");
            for (TypeName argument : generic.typeArguments()) {
                arguments.add(spell(argument, spelling));
            }
            return spell(generic.rawType(), spelling) + arguments;
        }
        if (type instanceof ClassName name && !name.isAnnotated()) {
            return name.enclosingClassName() == null ? name.simpleName() : spelling.apply(name);
        }
        return type.toString();
    }

    private void initializer(Expression expression) {
        boolean fitsBelow = margin + CONTINUATION + expression.width() < LINE;
        if (!fits(expression, 1) && (fitsBelow || expression.isSimple())) {
            newLine(CONTINUATION);
            expression(expression, CONTINUATION, 1);
        } else {
            expression(expression, 0, 1);
        }
    }

    private void arguments(List<Expression> arguments) {
        if (column + widthOf(arguments) <= LINE) {
            flat(arguments);
        } else {
            broken(arguments, Form.NEW, CONTINUATION, 2);
        }
    }

    private void expression(Expression expression, int indent, int after) {
        int deeper = indent + (indent == 0 ? CONTINUATION : NESTING);
        List<Expression> arguments = expression.arguments();
        boolean flat = fits(expression, after) && (expression.form() != Form.PAIRS || arguments.size() <= 6);
        head(expression);
        switch (expression.form()) {
            case PLAIN -> {}
            case LABEL -> expression(arguments.get(0), indent, after);

            case CHAIN -> {
                for (int i = 0; i < arguments.size(); i++) {
                    int following = i == arguments.size() - 1 ? after : 0;
                    if (i > 0 && !flat) {
                        newLine(deeper);
                    }
                    expression(arguments.get(i), i == 0 || flat ? indent : deeper, following);
                }
            }
            case SUM -> {
                int below = column == margin + indent ? indent : deeper;
                for (int i = 0; i < arguments.size(); i++) {
                    if (i > 0) {
                        newLine(below);
                        text("+ ");
                    }
                    text(arguments.get(i).text());
                }
            }
            case CALL, NEW, PAIRS -> {
                text("(");
                if (flat || arguments.isEmpty()) {
                    flat(arguments);
                } else if (arguments.size() == 1 && !arguments.get(0).isSimple() && column < LINE * 3 / 4) {
                    expression(arguments.get(0), indent, after + 1);
                } else {
                    broken(arguments, expression.form(), deeper, after + 1);
                }
                text(")");
            }
        }
    }

    private void flat(List<Expression> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Expression argument = arguments.get(i);
            text(i == 0 ? "" : ", ");
            head(argument);
            if (argument.form() == Form.LABEL || argument.form() == Form.CHAIN) {
                argument.arguments().forEach(part -> flat(List.of(part)));
            } else if (argument.form() != Form.PLAIN) {
                text("(");
                flat(argument.arguments());
                text(")");
            }
        }
    }

    private void broken(List<Expression> arguments, Form form, int indent, int after) {
        boolean pairs = form == Form.PAIRS;
        int longest = form == Form.NEW ? SHORT_FIELD : SHORT_ITEM;
        boolean fill = !pairs && (margin + indent + widthOf(arguments) + after <= LINE || allShort(arguments, longest));
        for (int i = 0; i < arguments.size(); i++) {
            Expression argument = arguments.get(i);
            int following = i == arguments.size() - 1 ? after : 1;
            text(i == 0 ? "" : ",");
            boolean ownLine = argument.form() == Form.CHAIN && !fits(argument, following + 1);
            if (i > 0 && !ownLine && (pairs ? i % 2 == 1 : fill && fits(argument, following + 1))) {
                text(" ");
            } else {
                newLine(indent);
            }
            expression(argument, indent, following);
        }
    }

    private static boolean allShort(List<Expression> arguments, int longest) {
        for (Expression argument : arguments) {
            boolean extras = argument.form() == Form.CHAIN
                    && longest == SHORT_FIELD
                    && argument == arguments.get(arguments.size() - 1);
            if (!extras
                    && (argument.width() > longest
                            || argument.form() == Form.NEW
                            || argument.form() == Form.LABEL
                            || argument.form() == Form.CHAIN)) {
                return false;
            }
        }
        return true;
    }

    private static long widthOf(List<Expression> arguments) {
        long width = 0;
        for (Expression argument : arguments) {
            width += argument.width() + 2;
        }
        return width;
    }

    private boolean fits(Expression expression, int after) {
        return column + expression.width() + after <= LINE;
    }

    private void head(Expression expression) {
        TypeName head = expression.head();
        if (head != null) {
            text(expression.form() == Form.NEW ? "new " : "");
            if (head instanceof ParameterizedTypeName witness) {
                type(witness.rawType());
                text(".<");
                type(witness.typeArguments().get(0));
                text(">" + expression.text().substring(1));
                return;
            }
            type(head);
        }
        text(expression.text());
    }

    private void type(TypeName type) {
        // A name with no dot is as the scope has spelt it, and the same everywhere in the file.
        if (code == null || (type instanceof ClassName name && name.enclosingClassName() == null)) {
            run.append(spell(type, spelling));
        } else {
            code.add("$L$T", run.toString(), type);
            run.setLength(0);
        }
        column += Expression.widthOf(type);
    }

    private void text(String text) {
        run.append(text);
        column += text.length();
    }

    private void newLine(int indent) {
        run.append('\n').append(code == null ? " ".repeat(margin + indent) : Layout.STEP.repeat(indent / NESTING));
        column = margin + indent;
    }

    private CodeBlock finish() {
        return Objects.requireNonNull(code).add("$L", run.toString()).build();
    }
}
