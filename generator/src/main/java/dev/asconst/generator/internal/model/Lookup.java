package dev.asconst.generator.internal.model;

import java.util.List;

/** A way to find members by a field. Each item of a list field is an entry of its own. */
public record Lookup(Field field, List<Hit> hits) {
    /** A value, and the member that it finds. */
    public record Hit(Value value, Member member) {}

    /** The type of what a caller looks for. */
    public Type type() {
        return field.type().core();
    }
}
