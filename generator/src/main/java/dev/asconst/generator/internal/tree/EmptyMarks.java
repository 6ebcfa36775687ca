package dev.asconst.generator.internal.tree;

import java.util.regex.Pattern;

/** What people and spreadsheets write for a value that is missing. */
public final class EmptyMarks {
    private static final Pattern MARK =
            Pattern.compile("(?i:n/?a|n\\. ?a\\.?|k\\. ?a\\.?|n/d|null|nil|none|nan|undefined|unknown|missing|tb[acd])"
                    + "|\\\\N|[-?.\\u2013\\u2014]{1,3}|#+|#N/?[ADV]|#[\\p{Lu}/0\\u00a1\\u00bf]+[!?]");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)n/?a|-|null");

    private EmptyMarks() {}

    /** Whether a text is one of the few marks, such as n/a, that have no other meaning among numbers or booleans. */
    public static boolean isNoValue(String text) {
        return NO_VALUE.matcher(text).matches();
    }

    public static boolean looksLikeOne(String text) {
        return MARK.matcher(text).matches();
    }
}
