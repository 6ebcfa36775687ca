package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.text.Characters;
import java.util.Locale;

/** The words of one line of a lock. A text that is not plain stands in quotes, with backslash escapes. */
final class LockTokenizer {
    private final String line;
    private int position;
    private boolean isValid = true;

    LockTokenizer(String line) {
        this.line = line;
    }

    static String write(String text) {
        boolean isPlain = !text.isEmpty();
        for (int i = 0; isPlain && i < text.length(); i++) {
            isPlain = isPlain(text.charAt(i));
        }
        if (isPlain) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (Characters.isInvisible(c) || c == 0xfffd) {
                for (char unit : Character.toChars(c)) {
                    quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
                }
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isPlain(char c) {
        return c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.' || c == '/');
    }

    boolean hasMore() {
        while (position < line.length() && (line.charAt(position) == ' ' || line.charAt(position) == '\t')) {
            position++;
        }
        return isValid && position < line.length();
    }

    /** Whether everything that was asked for so far was there. */
    boolean isValid() {
        return isValid;
    }

    /** The next text, after any spaces. */
    String next() {
        isValid &= hasMore();
        return text();
    }

    /** The text after a sign that must come next. */
    String after(char sign) {
        isValid &= take(sign);
        return text();
    }

    private boolean take(char sign) {
        boolean found = position < line.length() && line.charAt(position) == sign;
        position += found ? 1 : 0;
        return found;
    }

    private String text() {
        int start = position;
        if (!take('"')) {
            while (position < line.length() && isPlain(line.charAt(position))) {
                position++;
            }
            isValid &= position > start;
            return line.substring(start, position);
        }
        StringBuilder text = new StringBuilder();
        while (isValid && !take('"')) {
            boolean isEscaped = take('\\');
            if (isEscaped && take('u')) {
                String digits = line.substring(position, Math.min(line.length(), position + 4));
                isValid = digits.matches("\\p{XDigit}{4}");
                text.append(isValid ? (char) Integer.parseInt(digits, 16) : ' ');
                position += digits.length();
            } else if (position < line.length() && (!isEscaped || "\"\\".indexOf(line.charAt(position)) >= 0)) {
                text.append(line.charAt(position++));
            } else {
                isValid = false;
            }
        }
        return text.toString();
    }
}
