package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.source.Place;
import java.util.Map;
import java.util.Objects;

/** Which directives a definition or a member has, and where their keys stand. */
public record Written(Map<Directive, Place> places) {
    public boolean has(Directive directive) {
        return places.containsKey(directive);
    }

    /** The place of one that is present. */
    public Place at(Directive directive) {
        return Objects.requireNonNull(places.get(directive));
    }
}
