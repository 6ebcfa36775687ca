package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.Location;
import java.util.List;

/**
 * A way to find members by a field. Each item of a list field counts by itself. A group lists no hits.
 *
 * @param isStored whether its values may be stored, so that a lock guards them
 */
public record Lookup(Field field, List<Hit> hits, boolean isStored) {
    /**
     * A value, and the member that it finds.
     *
     * @param special whether the members' fields alone would not tell: an alias, or a value that several have
     */
    public record Hit(Value value, Member member, boolean special, Location at) {}

    public String usualName() {
        return "from" + field.name().title();
    }

    public boolean isBoxed() {
        return field.type().innermost() instanceof Type.Box;
    }

    /** The type of what a caller looks for. */
    public Type type() {
        return field.type().innermost().unboxed();
    }

    /** The name of its method that gives an Optional. */
    public String findName() {
        return "findBy" + field.name().title();
    }
}
