package dev.asconst.generator.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Splits a key at separators and case changes. */
public final class WordSplitter {
    private WordSplitter() {}

    public static List<String> split(String key, boolean atCase) {
        String text = letters(key);
        List<String> words = new ArrayList<>(4);
        int start = 0;
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            boolean inWord = isAlphanumeric(c) || (i > start && isMark(c));
            if (i > start && (!inWord || (atCase && Character.isUpperCase(c) && startsWord(text, start, i, next)))) {
                words.add(text.substring(start, i));
                start = i;
            }
            if (!inWord) {
                String symbol = c == '-' && isSign(text, i) ? "minus" : symbol(c);
                if (!symbol.isEmpty()) {
                    words.add(symbol);
                }
                start = next;
            }
            i = next;
        }
        if (start < text.length()) {
            words.add(text.substring(start));
        }
        return words;
    }

    /** The key without apostrophes, and composed, so that how an accent was typed makes no difference. */
    private static String letters(String key) {
        String composed = Characters.isAscii(key)
                ? key
                : Normalizer.normalize(key, Normalizer.Form.NFC)
                        .replace("\u2019", "")
                        .replace("\u02bc", "");
        return composed.replace("'", "");
    }

    /** Whether a capital starts a word: true at the S of httpServer, HTTPServer and s3Server, and false inside H2O. */
    private static boolean startsWord(String text, int start, int capital, int next) {
        if (next < text.length() && Character.isLowerCase(text.codePointAt(next))) {
            return true;
        }
        int before = text.offsetByCodePoints(capital, -1);
        while (before > start && !Character.isLetter(text.codePointAt(before))) {
            before = text.offsetByCodePoints(before, -1);
        }
        return Character.isLowerCase(text.codePointAt(before));
    }

    /** Whether a dash is a minus sign: it leads the key or a step of a dotted path, and a digit follows. */
    private static boolean isSign(String text, int dash) {
        return (dash == 0 || text.charAt(dash - 1) == '.')
                && dash + 1 < text.length()
                && Character.isDigit(text.codePointAt(dash + 1));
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
