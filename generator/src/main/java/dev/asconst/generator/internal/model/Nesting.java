package dev.asconst.generator.internal.model;

import java.util.ArrayList;
import java.util.List;

/** Where a type stands in its definition: the names of those around it, and then its own. */
public record Nesting(List<String> names) {
    /** The definition itself. */
    public static final Nesting TOP = new Nesting(List.of());

    public Nesting then(Name name) {
        List<String> longer = new ArrayList<>(names);
        longer.add(name.type());
        return new Nesting(longer);
    }

    /** The type around this one, or this one, that is nested at most so deeply. */
    public Nesting upTo(int depth) {
        return new Nesting(names.subList(0, Math.min(depth, names.size())));
    }

    public Nesting outer() {
        return upTo(names.size() - 1);
    }
}
