package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.LocatedText;
import org.jspecify.annotations.Nullable;

/**
 * A further method for a lookup, with a name that its callers use.
 *
 * @param givesNull whether unknown input gives null
 * @param orElse the member that it gives instead; with neither, it does as {@code from...} does
 */
public record NamedLookup(
        Lookup lookup,
        LocatedText name,
        boolean givesNull,
        @Nullable Member orElse) {
    public boolean isForgiving() {
        return givesNull || orElse != null;
    }

    /** Whether it takes the place of its lookup's {@code from...} method. */
    public boolean hasUsualName() {
        return name.text().equals(lookup.usualName());
    }
}
