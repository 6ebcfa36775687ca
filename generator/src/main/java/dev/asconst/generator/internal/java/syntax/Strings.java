package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.TypeName;
import dev.asconst.generator.internal.text.Characters;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** String literals. JavaPoet's own turn U+2028 into a line break and a lone surrogate into a question mark. */
public final class Strings {
    /** javac refuses a constant of 65,535 bytes or chars. */
    private static final int MAX_BYTES = 65_534;

    private static final int LONGEST_LINE = 100;
    private static final int WRAP_AT = 88;
    /** The most lines for one literal, since some compilers recurse on each plus sign. */
    private static final int MAX_LINES = 200;

    private Strings() {}

    /** Whether this text can be a compile-time constant. */
    public static boolean isConstant(String text) {
        return text.length() * 3L <= MAX_BYTES || endOfConstant(text, 0) == text.length();
    }

    /**
     * A literal; or, past the JVM's limit for one, a call that joins several. {@code string} is how to spell the type.
     */
    public static Expression of(String text, Supplier<TypeName> string) {
        if (isConstant(text)) {
            return constant(text);
        }
        List<Expression> pieces = new ArrayList<>(List.of(constant("")));
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfConstant(text, start);
            pieces.add(constant(text.substring(start, end)));
        }
        return Expression.spread(string.get(), "join", pieces, false);
    }

    private static Expression constant(String text) {
        if (text.length() <= LONGEST_LINE) {
            return Expression.plain(literal(text), 3);
        }
        List<Expression> lines = new ArrayList<>();
        int shortest = text.length() / MAX_LINES;
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfLine(text, start, shortest);
            lines.add(Expression.plain(literal(text.substring(start, end)), 3));
        }
        return lines.size() == 1 ? lines.get(0) : Expression.sum(lines);
    }

    /** Where to break a literal: before a line break, else after the last space that fits. A long word stays whole. */
    private static int endOfLine(String text, int start, int shortest) {
        int space = -1;
        for (int i = start + shortest; i < text.length(); i++) {
            if (i - start >= WRAP_AT && space > 0) {
                return space;
            }
            if (text.charAt(i) == '\n' && i > start && i + 1 < text.length() && text.charAt(i - 1) != '\n') {
                return i;
            }
            space = text.charAt(i) == ' ' ? i + 1 : space;
        }
        return text.length();
    }

    /** How far a constant can reach, counted in the class file's modified UTF-8. */
    private static int endOfConstant(String text, int start) {
        int bytes = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes += bytesOf(c);
            if (bytes > MAX_BYTES) {
                return Character.isLowSurrogate(c) ? i - 1 : i;
            }
        }
        return text.length();
    }

    private static int bytesOf(char c) {
        if (c > 0 && c < 0x80) {
            return 1;
        }
        return c < 0x800 ? 2 : 3;
    }

    /** One literal, with every invisible character escaped. */
    public static String literal(String text) {
        StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            switch (c) {
                case '"' -> literal.append("\\\"");
                // After half a surrogate pair, javac 17 loses count of backslashes. So there it gets one in octal.
                case '\\' -> literal.append(i > 0 && Character.isHighSurrogate(text.charAt(i - 1)) ? "\\134" : "\\\\");
                case '\n' -> literal.append("\\n");
                case '\r' -> literal.append("\\r");
                case '\t' -> literal.append("\\t");
                default -> {
                    if (Characters.isInvisible(c)) {
                        escape(c, literal);
                    } else {
                        literal.appendCodePoint(c);
                    }
                }
            }
            i += Character.charCount(c);
        }
        return literal.append('"').toString();
    }

    /** Escapes what an encoding cannot hold. Java reads such escapes everywhere: in names and comments too. */
    public static byte[] encode(String source, Charset charset) {
        if (charset.name().startsWith("UTF-") || Characters.isAscii(source)) {
            return source.getBytes(charset);
        }
        StringBuilder escaped = new StringBuilder(source.length());
        Map<Integer, Boolean> survives = new HashMap<>();
        source.codePoints().forEach(c -> {
            // Some legacy encodings accept a character and give back its look-alike.
            if (c < 0x80 || survives.computeIfAbsent(c, point -> survives(Character.toString(point), charset))) {
                escaped.appendCodePoint(c);
            } else {
                escape(c, escaped);
            }
        });
        return escaped.toString().getBytes(charset);
    }

    private static boolean survives(String character, Charset charset) {
        return new String(character.getBytes(charset), charset).equals(character);
    }

    private static void escape(int codePoint, StringBuilder out) {
        for (char c : Character.toChars(codePoint)) {
            out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
        }
    }
}
