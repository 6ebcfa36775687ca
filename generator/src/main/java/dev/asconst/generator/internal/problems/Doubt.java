package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Place;

/** Text that is valid, and probably does not mean what its writer meant. */
public record Doubt(Kind kind, Place at, String message, String cure) {
    /** The cause, which is what code may act on. The message is for people. */
    public enum Kind {
        // A value that the file has whole, and that an inferred type would change.
        ADDRESS,
        AFTER_A_VALUE,
        AMONG_BOOLEANS,
        AMONG_NUMBERS,
        DECIMAL_COMMA,
        EXPONENT,
        LOST_ZEROS,
        MARK_FOR_EMPTY,
        MINUTES,
        OTHER_MARK,
        PADDED,
        PLUS_SIGN,
        ROUNDED,

        // A file that its reader takes otherwise than its writer did.
        ANCHOR,
        BACKSLASH,
        BARE_FIELD,
        BARE_WORD,
        BRACES,
        CUT_AT_HASH,
        DIVIDER,
        EMPTY_BEFORE_HASH,
        ESCAPED_CELL,
        INDENTED_ITEM,
        JSON_QUOTES,
        LONE_QUOTES,
        NULL_CELL,
        ODD_SPACE,
        REPEATED_HEADER,
        SECOND_HEADER,
        SHORT_ROW,

        // A template.
        DOUBLED_APOSTROPHE,
        GAP_IN_HOLES,
        LONE_APOSTROPHE,
        OTHER_HOLE,
        PERCENT,
        SIGN_BEFORE_HOLE,
        UNFILLED,

        // A definition that may not do what it seems to.
        BESIDE_ROWS,
        CENTURY,
        HIDDEN_VALUE,
        LOOKUP_PREFIX,
        NOT_EXPANDED,
        ONE_ITEM,
        SECRET,
        SHELL_DEFAULT;

        /** Whether a declared type keeps the value as it was written. It silences the others, and mends nothing. */
        public boolean isMendedByType() {
            return switch (this) {
                case ADDRESS,
                        AFTER_A_VALUE,
                        AMONG_BOOLEANS,
                        AMONG_NUMBERS,
                        DECIMAL_COMMA,
                        EXPONENT,
                        LOST_ZEROS,
                        MARK_FOR_EMPTY,
                        MINUTES,
                        OTHER_MARK,
                        PADDED,
                        PLUS_SIGN,
                        ROUNDED,
                        SECOND_HEADER -> true;
                default -> false;
            };
        }

        /** Whether the harm is the same under any declared type, so that none even silences it. */
        public boolean outlastsTypes() {
            return this == BACKSLASH;
        }
    }
}
