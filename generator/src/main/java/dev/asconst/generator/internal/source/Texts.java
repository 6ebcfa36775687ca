package dev.asconst.generator.internal.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Wording that messages share. */
public final class Texts {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Texts() {}

    /** Whether a reader could not see this character, or could mistake it for a plain space. */
    public static boolean isInvisible(int codePoint) {
        if (codePoint < 0x7f) {
            return codePoint < ' ';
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

    /** Fillers and variation selectors count as letters or marks, yet draw nothing. */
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

    /** Spells out invisible characters, as in {@code [U+200B]}. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (isInvisible(c)) {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
            } else {
                shown.appendCodePoint(c);
            }
            i += Character.charCount(c);
        }
        return shown.toString();
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    /** A user's text, cut to a length that suits a message. */
    public static String brief(String text) {
        return visible(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    }

    public static String quote(String text) {
        return '"' + brief(text) + '"';
    }

    /** A key as it can be typed inside <code>{...}</code> in YAML. */
    public static String yamlKey(String key) {
        if (key.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.+/-]*")) {
            return key;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int c : key.codePoints().toArray()) {
            if (isInvisible(c)) {
                quoted.append(String.format(Locale.ROOT, c > 0xffff ? "\\U%08X" : "\\u%04X", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** The first few of these words, with commas. */
    public static String some(Collection<String> words) {
        StringJoiner joined = new StringJoiner(", ");
        int count = 0;
        for (String word : words) {
            if (count++ == LONGEST_LIST) {
                return joined + " and " + number(words.size() - LONGEST_LIST) + " more";
            }
            joined.add(brief(word));
        }
        return joined.toString();
    }

    public static String number(long value) {
        return value < 1000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    public static String count(int amount, String noun) {
        return number(amount) + " " + noun + (amount == 1 ? "" : "s");
    }

    /** Why a file operation failed, without the name of an exception. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the file system refused" : reason;
    }

    /** Makes texts that differ only in letter case equal. Generated code does the same. */
    public static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** As in "a, b and c". */
    public static String series(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }
}
