package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** TypeScript's strings, numbers, keys and comments. A user's text enters a module only through these. */
final class Syntax {
    private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z_$À-ÖØ-öø-ɏ][A-Za-z0-9_$À-ÖØ-öø-ɏ]*");

    private Syntax() {}

    /** A string literal in double quotes, unless single ones need fewer escapes. */
    static String string(String text) {
        char quote = text.replace("'", "").length() > text.replace("\"", "").length() ? '\'' : '"';
        StringBuilder literal = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> {
            if (c == quote || c == '\\') {
                literal.append('\\').append((char) c);
            } else if (c == '\n') {
                literal.append("\\n");
            } else if (c == '\r') {
                literal.append("\\r");
            } else if (c == '\t') {
                literal.append("\\t");
            } else if (Characters.isInvisible(c)) {
                literal.append(String.format(Locale.ROOT, c > 0xffff ? "\\u{%x}" : "\\u%04x", c));
            } else {
                literal.appendCodePoint(c);
            }
        });
        return literal.append(quote).toString();
    }

    static String key(String key) {
        if (key.equals("__proto__")) {
            return "[\"__proto__\"]"; // Any other spelling would set the prototype.
        }
        return isPlainKey(key) ? key : string(key);
    }

    /** Whether a key needs no quotes. */
    static boolean isPlainKey(String key) {
        return PLAIN_KEY.matcher(key).matches() && !key.equals("__proto__");
    }

    /** Code that reads a property. Brackets pass every compiler option, also where the type has no such key. */
    static String access(String object, String key) {
        return object + "[" + string(key) + "]";
    }

    /** A number literal from the digits that were written, since those of Double.toString differ among JDKs. */
    static String number(double value, String text) {
        // NaN and the infinities have no literal, and their names could be those of the module's own type.
        if (Double.isNaN(value)) {
            return "(0 / 0) as number";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "(1 / 0) as number" : "(-1 / 0) as number";
        }
        if (value == 0) {
            return 1 / value < 0 ? "-0" : "0";
        }
        BigDecimal exact = (text.startsWith("0x") || text.startsWith("0o")
                        ? new BigDecimal(value)
                        : new BigDecimal(text))
                .stripTrailingZeros();
        return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15
                ? exact.toPlainString()
                : exact.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A TSDoc comment with its line break, or "". */
    static String comment(Doc doc, String indent) {
        List<String> lines = new ArrayList<>(lines(doc.text()));
        String reason = doc.deprecation();
        if (reason != null) {
            List<String> why = lines(reason);
            lines.addAll(lines.isEmpty() ? List.of() : List.of(""));
            lines.add(why.isEmpty() ? "@deprecated" : "@deprecated " + why.get(0));
            lines.addAll(why.stream().skip(1).toList());
        }
        if (lines.size() <= 1) {
            return lines.isEmpty() ? "" : indent + "/** " + lines.get(0) + " */\n";
        }
        return lines.stream()
                .map(line -> (indent + " * " + line).stripTrailing() + "\n")
                .collect(Collectors.joining("", indent + "/**\n", indent + " */\n"));
    }

    /** A comment's lines, with a backslash before whatever could be a tag, markup, a hint to a bundler or its end. */
    private static List<String> lines(String text) {
        return text.strip()
                .lines()
                .map(line -> Texts.visible(line.replace('\t', ' '))
                        .strip()
                        .replaceAll("[\\\\@<]", "\\\\$0")
                        .replace("*/", "*\\/")
                        .replace("#__", "#\\_\\_"))
                .toList();
    }
}
