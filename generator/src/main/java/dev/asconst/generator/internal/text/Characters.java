package dev.asconst.generator.internal.text;

import java.util.Locale;

/** What kind of characters a text has. */
public final class Characters {
    private Characters() {}

    /** Whether a reader could not see this character, or could mistake it for a plain space. */
    public static boolean isInvisible(int codePoint) {
        if (codePoint < 0x7f) {
            return codePoint < ' ';
        }
        if (codePoint >= 0x1f300 && codePoint <= 0x1faff) {
            return false; // These blocks have emoji alone, also those that are newer than the JDK.
        }
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> isBlankGlyph(codePoint);
        };
    }

    /** Whether a character draws nothing, though it counts as a letter or a mark, as fillers do. */
    private static boolean isBlankGlyph(int c) {
        return c == 0x34f
                || c == 0x115f
                || c == 0x1160
                || c == 0x17b4
                || c == 0x17b5
                || c == 0x2800
                || c == 0x3164
                || c == 0xffa0
                || (c >= 0x180b && c <= 0x180f)
                || (c >= 0xfe00 && c <= 0xfe0f)
                || (c >= 0xe0100 && c <= 0xe01ef);
    }

    /** As {@link String#strip}, which leaves no-break spaces. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 0x7f && Character.isSpaceChar(c));
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    /** Makes texts that differ only in letter case equal. Generated code does the same. */
    public static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
