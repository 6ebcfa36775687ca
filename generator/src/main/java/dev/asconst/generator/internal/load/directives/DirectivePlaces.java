package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.source.Location;
import java.util.Map;
import java.util.Objects;

/** Which directives a definition or a member has, and where their keys stand. */
public record DirectivePlaces(Map<Directive, Location> all) {
    public boolean has(Directive directive) {
        return all.containsKey(directive);
    }

    /** The place of one that is present. */
    public Location at(Directive directive) {
        return Objects.requireNonNull(all.get(directive));
    }
}
