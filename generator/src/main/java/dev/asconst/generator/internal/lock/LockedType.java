package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.source.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the lock has of one enum or sealed type.
 *
 * @param file its definition, from the lock's folder
 * @param members the facts of each member, by its key
 * @param retired the facts whose loss was accepted, by their member's key. That key is one of them if the member went.
 * @param isBlindToCase whether a retired text counts as accepted on a member that has it in another letter case, as it
 * does in format 1
 * @param at its line in the lock, if it was read from there
 */
record LockedType(
        String file,
        String name,
        Writing writing,
        SortedMap<String, SortedSet<StoredFact>> members,
        SortedMap<String, SortedSet<StoredFact>> retired,
        boolean isBlindToCase,
        @Nullable Location at) {
    static final String OBJECT = "object";

    /**
     * How the type's values are written.
     *
     * @param wire the field that a member is written as, or "" for its key
     * @param form text, number or object, if a library writes members; else ""
     * @param open whether keys of no member are written too
     * @param libraries those that write the members now, with a slash between two. {@code form} outlives them.
     */
    record Writing(String wire, String form, boolean open, String libraries) {
        static final Writing PLAIN = new Writing("", "", false, "");
    }

    static LockedType empty(String file, String name, Writing writing, @Nullable Location at) {
        return new LockedType(file, name, writing, new TreeMap<>(), new TreeMap<>(), false, at);
    }

    String wire() {
        return writing.wire();
    }

    String form() {
        return writing.form();
    }

    /** The same lines, with these lookups under their new names. */
    LockedType withLookupsRenamed(Map<String, String> names) {
        if (names.isEmpty()) {
            return this;
        }
        Writing sameWriting =
                new Writing(names.getOrDefault(wire(), wire()), form(), writing.open(), writing.libraries());
        LockedType renamed =
                new LockedType(file, name, sameWriting, new TreeMap<>(), new TreeMap<>(), isBlindToCase, at);
        members.forEach((key, facts) -> renamed.members.put(key, renamed(facts, names)));
        retired.forEach((key, facts) -> renamed.retire(key, renamed(facts, names)));
        return renamed;
    }

    private static SortedSet<StoredFact> renamed(Set<StoredFact> facts, Map<String, String> names) {
        SortedSet<StoredFact> all = new TreeSet<>();
        for (StoredFact fact : facts) {
            boolean isLookup = fact.kind() == StoredFact.Kind.LOOKUP;
            all.add(
                    isLookup
                            ? new StoredFact(fact.kind(), names.getOrDefault(fact.name(), fact.name()), fact.value())
                            : fact);
        }
        return all;
    }

    LockedType withoutLibraries() {
        return new LockedType(
                file, name, new Writing(wire(), form(), writing.open(), ""), members, retired, isBlindToCase, at);
    }

    /** Adds to the retired facts of a member. */
    void retire(String key, Collection<StoredFact> facts) {
        if (!facts.isEmpty()) {
            retired.computeIfAbsent(key, unused -> new TreeSet<>()).addAll(facts);
        }
    }

    /** A member's facts, its key among them. */
    List<StoredFact> allOf(String key) {
        List<StoredFact> all = new ArrayList<>(List.of(new StoredFact(StoredFact.Kind.KEY, "", key)));
        all.addAll(members.getOrDefault(key, Collections.emptySortedSet()));
        return all;
    }
}
