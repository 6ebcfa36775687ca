package dev.asconst.generator.internal.tree;

import java.util.regex.Pattern;

/** What a scalar is by YAML 1.2's core rules, except that a leading zero makes a number text. */
public enum ScalarKind {
    NULL,
    BOOLEAN,
    INTEGER,
    DECIMAL,
    STRING,
    /** No reader gives this kind or the next: {@code $config} finds them in texts with a unit. */
    DURATION,
    SIZE;

    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]++|0o[0-7]++|0x[0-9a-fA-F]++");
    private static final Pattern FRACTION =
            Pattern.compile("[-+]?(?:\\.[0-9]++|[0-9]++(?:\\.[0-9]*+)?)(?:[eE][-+]?[0-9]++)?"
                    + "|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN)");

    public boolean isNumber() {
        return this == INTEGER || this == DECIMAL;
    }

    /** The kind of an unquoted scalar with no tag. */
    public static ScalarKind ofPlain(String text) {
        return hasLeadingZero(text) ? STRING : spelledBy(text);
    }

    /** The kind that this text can be read as when a tag or a declared type asks for it. */
    public static ScalarKind spelledBy(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> NULL;
            case "true", "True", "TRUE", "false", "False", "FALSE" -> BOOLEAN;
            default -> {
                if (text.charAt(0) > '9') {
                    yield STRING;
                }
                if (WHOLE.matcher(text).matches()) {
                    yield INTEGER;
                }
                yield FRACTION.matcher(text).matches() ? DECIMAL : STRING;
            }
        };
    }

    /** A number less the underscores between its digits. Any other text comes back as it is. */
    static String withoutUnderscores(String text) {
        if (text.indexOf('_') < 0) {
            return text;
        }
        String digit = text.startsWith("0x") ? "\\p{XDigit}" : "[0-9]";
        String bare = text.replaceAll("(?<=" + digit + ")_(?=" + digit + ")", "");
        return spelledBy(bare).isNumber() ? bare : text;
    }

    /** Whether a text is a whole number in groups of three, such as 30_000. */
    public static boolean isGrouped(String text) {
        return text.indexOf('_') > 0 && text.matches("-?[1-9][0-9]{0,2}(?:_[0-9]{3}){1,30}");
    }

    private static boolean hasLeadingZero(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        return text.length() > first + 1 && text.charAt(first) == '0' && Character.isDigit(text.charAt(first + 1));
    }
}
