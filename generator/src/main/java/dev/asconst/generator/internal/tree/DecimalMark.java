package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.text.Texts;
import java.util.regex.Pattern;

/** The sign between a number's whole part and its fraction, in one file. */
public enum DecimalMark {
    /** No mark is stated, so it is a point, with no grouping. */
    UNSTATED,
    /** No mark is stated, and the file has semicolons, which a spreadsheet writes where the mark is a comma. */
    DOUBTFUL,
    POINT,
    COMMA;

    /** Holds the patterns, so that a run with no such option does not compile them. */
    private static final class Forms {
        private static final String GAPS = " '\\u2019\\u00a0\\u2009\\u202f";
        private static final Pattern POINT = form(",", "\\.");
        private static final Pattern COMMA = form(".", ",");

        /**
         * The pattern of a number. Groups have three digits, or two before the last as in India, and share one sign.
         */
        private static Pattern form(String group, String mark) {
            return Pattern.compile("[-+\\u2212]?(?=" + mark + "?[0-9])(?:[0-9]*+|[1-9][0-9]{0,2}+(?<gap>[" + group
                    + GAPS + "])(?:[0-9]{3}(?:\\k<gap>[0-9]{3}){0,30}|(?:[0-9]{2}\\k<gap>){1,30}[0-9]{3}))(?:" + mark
                    + "[0-9]++)?(?:[eE][-+]?[0-9]++)?");
        }
    }

    public boolean isStated() {
        return this == POINT || this == COMMA;
    }

    /** A number as YAML would write it. What is no number by this mark comes back as none. */
    public String plain(String text) {
        if (!isStated()) {
            return text;
        }
        if (!(this == COMMA ? Forms.COMMA : Forms.POINT).matcher(text).matches()) {
            return this == COMMA ? text.replace('.', ',') : text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (char c : text.replace('\u2212', '-').toCharArray()) {
            if (c == sign()) {
                plain.append('.');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    public boolean reads(String text) {
        return ScalarKind.ofPlain(plain(text)).isNumber();
    }

    /** The fix for a number that the two marks would read differently. */
    public static String fix() {
        return Texts.option("decimal", "','") + " if the file has decimal commas, and else decimal: '.'";
    }

    private char sign() {
        return this == COMMA ? ',' : '.';
    }
}
