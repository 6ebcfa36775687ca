package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Location;
import org.jspecify.annotations.Nullable;

/**
 * A value that is probably not read as its author meant it. It is an error if the value reaches the generated code, and
 * no entry of {@code $types} excuses it.
 *
 * @param meant the text that a definition could give in place of the value: "" if that is unknown, and null if the fix
 *     needs no change to the value's file
 */
public record Finding(
        Excuse excuse,
        Location at,
        String message,
        String fix,
        @Nullable String meant) {
    /** Which entries of {@code $types} show that the value is meant as it is read. */
    public enum Excuse {
        /** The text is whole, and only its inferred type is in doubt. */
        ANY_TYPE,
        /** Text was lost, so the entry must end in the value's own name. */
        NAMED_TYPE,
        /** The value would be wrong under every type. */
        NONE
    }

    public Finding(Excuse excuse, Location at, String message, String fix) {
        this(excuse, at, message, fix, null);
    }

    /** Reports it as it is, where no entry of {@code $types} could excuse it. */
    public void report(Problems problems) {
        problems.error(at, message, fix);
    }
}
