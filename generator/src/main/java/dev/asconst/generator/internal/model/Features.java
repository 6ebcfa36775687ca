package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a set fits into an application.
 *
 * @param wire the lookup by which a member is read and written outside the program
 * @param withAt where the libraries were asked for; null if the definition names none
 * @param interfaces as they were written: only a target can read them
 * @param literals the fields, the key among them, that are wanted as constants of their own
 * @param getters whether the accessors of fields are named as a bean's are
 */
public record Features(
        boolean ignoreCase,
        @Nullable Member fallback,
        boolean open,
        Lookup wire,
        @Nullable Location wireAt,
        Set<Library> libraries,
        @Nullable Location withAt,
        List<LocatedText> interfaces,
        List<LiteralField> literals,
        boolean getters,
        List<NamedLookup> namedLookups) {
    /** The words that name the member for unknown keys in an open set. */
    public static final Name UNKNOWN = Name.of("unknown");

    /** A field that {@code $literals} names, and where. */
    public record LiteralField(Field field, Location at) {}

    public static Features plain(Lookup byKey) {
        return new Features(false, null, false, byKey, null, Set.of(), null, List.of(), List.of(), false, List.of());
    }

    /** Whether the code needs types that only the user's own build has. */
    public boolean namesUserTypes() {
        return !libraries.isEmpty() || !interfaces.isEmpty();
    }

    public Features withoutUserTypes() {
        return new Features(
                ignoreCase, fallback, open, wire, null, Set.of(), null, List.of(), literals, getters, namedLookups);
    }
}
