package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.NamedLookup;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of the methods that a generated class has before its templates get theirs. */
public final class MethodNames {
    /** The private methods with one parameter that a set may have, and those of a library. */
    public static final Set<String> HELPERS = Set.of("foldCase", "stripZeros", "requireConstant", "parseJson");

    private MethodNames() {}

    /** The names of a set's methods. They are the same for an enum and a sealed type, so a change renames nothing. */
    public static Set<String> of(MemberSet set) {
        Set<String> names = new HashSet<>(Identifiers.OBJECT_METHODS);
        names.addAll(Identifiers.STYLE_METHODS);
        names.removeAll(ofViews());
        names.addAll(HELPERS);
        names.addAll(List.of("all", "row"));
        set.fields().forEach(field -> names.add(Identifiers.accessor(set, field)));
        for (Lookup lookup : set.lookups()) {
            names.addAll(List.of(lookup.usualName(), lookup.findName(), strict(set, lookup)));
        }
        set.groups().forEach(group -> names.add("allBy" + group.field().name().title()));
        set.features().namedLookups().forEach(named -> names.add(named.name().text()));
        return names;
    }

    public static Set<String> ofHolder(boolean hasViews) {
        Set<String> names = new HashSet<>(Identifiers.OBJECT_METHODS);
        if (hasViews) {
            names.addAll(ofViews());
        }
        return names;
    }

    private static Set<String> ofViews() {
        return Set.of("keys", "asMap", "all", "findKey", "stripZeros");
    }

    /** The method that does what {@code from...} usually does. Libraries call it, whatever has taken that name. */
    public static String strict(MemberSet set, Lookup lookup) {
        for (NamedLookup named : set.features().namedLookups()) {
            if (named.lookup() == lookup && named.hasUsualName() && named.isForgiving()) {
                return "readStored" + lookup.field().name().title();
            }
        }
        return lookup.usualName();
    }
}
