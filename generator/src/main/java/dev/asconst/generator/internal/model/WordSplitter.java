package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.text.Characters;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits a key at separators and case changes. */
final class WordSplitter {
    private WordSplitter() {}

    static List<String> split(String key, boolean atCase) {
        int[] text = letters(key);
        List<String> words = new ArrayList<>(4);
        int start = 0;
        for (int i = 0; i <= text.length; i++) {
            boolean inWord = i < text.length && (isAlphanumeric(text[i]) || (i > start && isMark(text[i])));
            if (i > start && (!inWord || (atCase && startsWord(text, start, i)))) {
                words.add(new String(text, start, i - start));
                start = i;
            }
            if (!inWord && i < text.length) {
                String symbol = isMinus(text, i) ? "minus" : symbol(text[i]);
                if (!symbol.isEmpty()) {
                    words.add(symbol);
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The code points without apostrophes, composed, so that how an accent was typed makes no difference. */
    private static int[] letters(String key) {
        String composed = Characters.isAscii(key) ? key : Normalizer.normalize(key, Normalizer.Form.NFC);
        int[] points = new int[composed.length()];
        int count = 0;
        for (int i = 0; i < composed.length(); ) {
            int c = composed.codePointAt(i);
            if (c != '\'' && c != '\u2019' && c != '\u02bc') {
                points[count++] = c;
            }
            i += Character.charCount(c);
        }
        return count == points.length ? points : Arrays.copyOf(points, count);
    }

    /** True at the S of httpServer, HTTPServer, s3Server and utf8SQL; false inside H2O. */
    private static boolean startsWord(int[] text, int start, int i) {
        if (!Character.isUpperCase(text[i])) {
            return false;
        }
        if (i + 1 < text.length && Character.isLowerCase(text[i + 1])) {
            return true;
        }
        int before = i - 1;
        while (before > start && !Character.isLetter(text[before])) {
            before--;
        }
        return Character.isLowerCase(text[before]);
    }

    /** A sign leads the key, or a step of a dotted path. */
    private static boolean isMinus(int[] text, int i) {
        return text[i] == '-'
                && (i == 0 || text[i - 1] == '.')
                && i + 1 < text.length
                && Character.isDigit(text[i + 1]);
    }

    private static boolean isAlphanumeric(int c) {
        return (Character.isLetterOrDigit(c) || Character.getType(c) == Character.LETTER_NUMBER)
                && !Characters.isInvisible(c);
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
                && !Characters.isInvisible(c);
    }

    private static String symbol(int c) {
        return switch (c) {
            case '+' -> "plus";
            case '#' -> "sharp";
            case '*' -> "star";
            case '<' -> "lt";
            case '>' -> "gt";
            case '=' -> "eq";
            case '!' -> "not";
            case '&' -> "and";
            case '|' -> "or";
            case '%' -> "percent";
            case '@' -> "at";
            case '$' -> "dollar";
            case '?' -> "question";
            case '~' -> "tilde";
            case '^' -> "caret";
            default -> "";
        };
    }
}
