package dev.asconst.generator.internal.java.annotations;

import dev.asconst.generator.internal.java.syntax.Strings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits an annotation's text. A literal is decoded and spelt anew, so no escape in it can end it early. */
final class AnnotationTokens {
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+(\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.[0-9a-fA-F]{0,4})'"
                    + "|\\.?[0-9](?:[eEpP][-+]|[\\w.])*+|\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*+"
                    + "|>>>|<<|>>|[<>=!]=|&&|\\|\\||\\S)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))");
    private static final String ESCAPED = "btnfrs\"'\\";
    private static final String MEANT = "\b\t\n\f\r \"'\\";
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:0x[0-9a-f](?:_*[0-9a-f])*+|0b[01](?:_*[01])*+|0[0-7]*+|[1-9](?:_*[0-9])*+)l?"
                    + "|(?:[0-9]++\\.[0-9]*+|\\.[0-9]++|[0-9]++(?=[efd]))(?:e[-+]?[0-9]++)?[fd]?");

    private AnnotationTokens() {}

    static Deque<String> of(String text) {
        Deque<String> tokens = new ArrayDeque<>();
        Matcher matcher = TOKEN.matcher(text);
        while (matcher.lookingAt()) {
            tokens.add(matcher.group(1));
            matcher.region(matcher.end(), text.length());
        }
        return tokens;
    }

    /** A token as a literal that is safe to write, or null if it is none. */
    static @Nullable String literal(String token) {
        char quote = token.charAt(0);
        if (token.length() < 2 || (quote != '"' && quote != '\'')) {
            return NUMBER.matcher(token).matches() || token.equals("true") || token.equals("false") ? token : null;
        }
        String text = decoded(token.substring(1, token.length() - 1));
        if (text == null || quote == '"') {
            return text == null ? null : Strings.literal(text);
        }
        if (text.length() != 1) {
            return null;
        }
        if (text.equals("\"") || text.equals("'")) {
            return text.equals("'") ? "'\\''" : "'\"'";
        }
        String inString = Strings.literal(text);
        return "'" + inString.substring(1, inString.length() - 1) + "'";
    }

    private static @Nullable String decoded(String written) {
        StringBuilder text = new StringBuilder();
        Matcher escape = ESCAPE.matcher(written);
        int end = 0;
        for (; escape.find(); end = escape.end()) {
            text.append(written, end, escape.start());
            if (escape.group(3) == null) {
                text.append((char)
                        (escape.group(1) == null
                                ? Integer.parseInt(escape.group(2), 8)
                                : Integer.parseInt(escape.group(1), 16)));
            } else if (ESCAPED.contains(escape.group(3))) {
                text.append(MEANT.charAt(ESCAPED.indexOf(escape.group(3))));
            } else {
                return null;
            }
        }
        return text.append(written, end, written.length()).toString();
    }
}
