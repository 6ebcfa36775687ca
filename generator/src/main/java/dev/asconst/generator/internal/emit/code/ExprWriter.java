package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.emit.code.Expr.Form;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an expression on one line if it fits, and else breaks it where a person would. */
public final class ExprWriter {
    static final int LINE = 120;
    private static final int CONTINUATION = 8;
    private static final int NESTING = 4;
    /** A list's items share lines if none is longer than this. */
    private static final int SHORT_ITEM = 32;
    /** The same for a constructor's arguments. */
    private static final int SHORT_FIELD = 90;

    private CodeBlock.@Nullable Builder code;
    /** Text is handed to JavaPoet in long runs, as each piece costs it a regular expression. */
    private final StringBuilder run = new StringBuilder();
    /** The indentation that JavaPoet adds to each line. */
    private final int margin;

    private int column;

    private ExprWriter(int depth, int before) {
        margin = depth * 4;
        column = margin + before;
    }

    /** An expression that follows {@code before} characters on a line at this depth of indentation. */
    public static CodeBlock write(Expr expression, int depth, int before) {
        ExprWriter writer = new ExprWriter(depth, before);
        writer.expression(expression, 0, 1);
        return writer.finish();
    }

    /** The same after an equals sign, where it may start on the next line. */
    public static CodeBlock initializer(Expr expression, int depth, int before) {
        ExprWriter writer = new ExprWriter(depth, before);
        boolean fitsBelow = writer.margin + CONTINUATION + expression.width() < LINE;
        if (!writer.fits(expression, 1) && (fitsBelow || expression.isSimple())) {
            writer.newLine(CONTINUATION);
            writer.expression(expression, CONTINUATION, 1);
        } else {
            writer.expression(expression, 0, 1);
        }
        return writer.finish();
    }

    /** What goes between the brackets of an enum constant. */
    public static CodeBlock arguments(List<Expr> arguments, int depth, int before) {
        ExprWriter writer = new ExprWriter(depth, before + 1);
        if (writer.column + widthOf(arguments) <= LINE) {
            writer.flat(arguments);
        } else {
            writer.broken(arguments, Form.NEW, CONTINUATION, 2);
        }
        return writer.finish();
    }

    /** The same as text, if it fits on the constant's line and names no nested type; else null. */
    public static @Nullable String plainArguments(List<Expr> arguments, int depth, int before) {
        ExprWriter writer = new ExprWriter(depth, before + 1);
        if (writer.column + widthOf(arguments) > LINE) {
            return null;
        }
        writer.flat(arguments);
        return writer.code == null ? writer.run.toString() : null;
    }

    private void expression(Expr expression, int indent, int after) {
        int deeper = indent + (indent == 0 ? CONTINUATION : NESTING);
        List<Expr> arguments = expression.arguments();
        boolean flat = fits(expression, after) && (expression.form() != Form.PAIRS || arguments.size() <= 6);
        head(expression);
        switch (expression.form()) {
            case PLAIN -> {}
            case LABEL -> expression(arguments.get(0), indent, after);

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

    private void flat(List<Expr> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            text(i == 0 ? "" : ", ");
            head(argument);
            if (argument.form() == Form.LABEL) {
                flat(argument.arguments());
            } else if (argument.form() != Form.PLAIN) {
                text("(");
                flat(argument.arguments());
                text(")");
            }
        }
    }

    private void broken(List<Expr> arguments, Form form, int indent, int after) {
        boolean pairs = form == Form.PAIRS;
        int longest = form == Form.NEW ? SHORT_FIELD : SHORT_ITEM;
        boolean fill = !pairs && (margin + indent + widthOf(arguments) + after <= LINE || allShort(arguments, longest));
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            int following = i == arguments.size() - 1 ? after : 1;
            text(i == 0 ? "" : ",");
            if (i > 0 && (pairs ? i % 2 == 1 : fill && fits(argument, following + 1))) {
                text(" ");
            } else {
                newLine(indent);
            }
            expression(argument, indent, following);
        }
    }

    private static boolean allShort(List<Expr> arguments, int longest) {
        for (Expr argument : arguments) {
            if (argument.width() > longest || argument.form() == Form.NEW || argument.form() == Form.LABEL) {
                return false;
            }
        }
        return true;
    }

    private static long widthOf(List<Expr> arguments) {
        long width = 0;
        for (Expr argument : arguments) {
            width += argument.width() + 2;
        }
        return width;
    }

    private boolean fits(Expr expression, int after) {
        return column + expression.width() + after <= LINE;
    }

    private void head(Expr expression) {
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
        code = (code == null ? CodeBlock.builder() : code).add("$L$T", run.toString(), type);
        run.setLength(0);
        column += Expr.widthOf(type);
    }

    private void text(String text) {
        run.append(text);
        column += text.length();
    }

    private void newLine(int indent) {
        run.append('\n').append("\t".repeat(indent / 4));
        column = margin + indent;
    }

    private CodeBlock finish() {
        return (code == null ? CodeBlock.builder() : code)
                .add("$L", run.toString())
                .build();
    }
}
