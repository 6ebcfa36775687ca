package dev.asconst.generator.internal.typescript;

import java.util.List;

/** Lays a literal out as Prettier does by default. */
final class Printer {
    static final int WIDTH = 80;

    /** The longest key whose text must stay on its line. */
    private static final int SHORT_KEY = 4;

    private final StringBuilder out = new StringBuilder();
    private int lineStart;

    private Printer() {}

    /** A statement that has a literal between two texts. An object is always spread over lines. */
    static String statement(String before, ScriptValue literal, String after) {
        Printer printer = new Printer();
        printer.out.append(before);
        if (literal instanceof ScriptValue.Fields fields && !fields.properties().isEmpty()) {
            printer.spread(fields, "");
        } else {
            printer.print(literal, "", after.length());
        }
        return printer.out.append(after).append('\n').toString();
    }

    private void print(ScriptValue literal, String indent, int after) {
        int start = out.length();
        if (flat(literal, lineStart + WIDTH - after)) {
            return;
        }
        out.setLength(start);
        if (literal instanceof ScriptValue.Fields fields && !fields.properties().isEmpty()) {
            spread(fields, indent);
        } else if (literal instanceof ScriptValue.Items array && !array.items().isEmpty()) {
            spread(array, indent);
        } else {
            flat(literal, Integer.MAX_VALUE);
        }
    }

    /** Writes it on this line. Returns false as soon as it is clear that it does not belong there. */
    private boolean flat(ScriptValue literal, int end) {
        if (literal instanceof ScriptValue.Token token) {
            out.append(token.code());
        } else if (literal instanceof ScriptValue.Items array) {
            out.append('[');
            for (int i = 0; i < array.items().size(); i++) {
                out.append(i == 0 ? "" : ", ");
                if (!flat(array.items().get(i), end)) {
                    return false;
                }
            }
            return out.append(']').length() <= end && !isTable(array.items());
        } else {
            List<ScriptValue.Property> properties = ((ScriptValue.Fields) literal).properties();
            for (int i = 0; i < properties.size(); i++) {
                out.append(i == 0 ? "{ " : ", ").append(properties.get(i).key()).append(": ");
                if (!properties.get(i).doc().isEmpty()
                        || !flat(properties.get(i).value(), end)) {
                    return false;
                }
            }
            out.append(properties.isEmpty() ? "{}" : " }");
        }
        return out.length() <= end;
    }

    private static boolean isTable(List<ScriptValue> items) {
        return items.size() > 1
                && (items.stream()
                                .allMatch(item -> item instanceof ScriptValue.Fields row
                                        && row.properties().size() > 1)
                        || items.stream()
                                .allMatch(item -> item instanceof ScriptValue.Items row
                                        && row.items().size() > 1));
    }

    private void spread(ScriptValue.Fields fields, String indent) {
        String inner = indent + "  ";
        out.append('{');
        for (ScriptValue.Property property : fields.properties()) {
            out.append('\n').append(Syntax.comment(property.doc(), inner));
            lineStart = out.length();
            out.append(inner).append(property.key()).append(':');
            if (property.value() instanceof ScriptValue.Text text
                    && property.key().length() > SHORT_KEY
                    && !fits(text)) {
                newLine(inner + "  ");
            } else {
                out.append(' ');
            }
            print(property.value(), inner, 1);
            out.append(',');
        }
        newLine(indent);
        out.append('}');
    }

    private void spread(ScriptValue.Items array, String indent) {
        boolean numbers = array.items().stream()
                .allMatch(item -> item instanceof ScriptValue.Numeric number && Double.isFinite(number.value()));
        out.append('[');
        for (int i = 0; i < array.items().size(); i++) {
            if (i > 0 && numbers && fits((ScriptValue.Token) array.items().get(i))) {
                out.append(' ');
            } else {
                newLine(indent + "  ");
            }
            print(array.items().get(i), indent + "  ", 1);
            out.append(',');
        }
        newLine(indent);
        out.append(']');
    }

    /** Whether a text fits on the line, with a space before it and a comma after. */
    private boolean fits(ScriptValue.Token token) {
        return out.length() - lineStart + token.code().length() + 2 <= WIDTH;
    }

    private void newLine(String indent) {
        lineStart = out.append('\n').length();
        out.append(indent);
    }
}
