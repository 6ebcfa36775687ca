package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sets that a run's values and parameters may refer to, and which of the lock's types each one is. */
final class ReferencedSets {
    private final Map<QualifiedName, MemberSet> sets = new LinkedHashMap<>();
    private final Map<Definition, LockedType> matches;
    private final LockScope scope;
    private final Map<String, Integer> currentCounts = new HashMap<>();
    private final Map<String, List<LockedType>> lockedByName = new HashMap<>();

    ReferencedSets(
            List<Definition> definitions,
            List<LockedType> locked,
            Map<Definition, LockedType> matches,
            LockScope scope) {
        this.matches = matches;
        this.scope = scope;
        for (Definition definition : definitions) {
            if (definition instanceof MemberSet set) {
                sets.put(set.header().name(), set);
                currentCounts.merge(set.header().name().simple(), 1, Integer::sum);
            }
        }
        for (LockedType type : locked) {
            if (!type.members().isEmpty()) {
                lockedByName
                        .computeIfAbsent(type.name(), name -> new ArrayList<>(1))
                        .add(type);
            }
        }
    }

    Collection<MemberSet> all() {
        return sets.values();
    }

    /** The set of this name, or null if another lock guards it. */
    @Nullable
    MemberSet named(QualifiedName name) {
        return sets.get(name);
    }

    /** A reference as the lock spells it: the simple name, with its file only if another type has that name too. */
    StoredType spell(QualifiedName name) {
        MemberSet set = sets.get(name);
        boolean isShared = currentCounts.getOrDefault(name.simple(), 0) > 1
                || namesakes(name.simple()).size() > 1;
        return StoredType.reference(name.simple(), set != null && isShared ? scope.fileOf(set) : null);
    }

    /** Whether a stored reference is to this set, as far as the lock can tell. */
    boolean isSame(StoredType stored, QualifiedName name) {
        if (!stored.name().equals(name.simple())) {
            return false;
        }
        List<LockedType> meant = candidates(stored);
        MemberSet set = sets.get(name);
        return meant.size() != 1 || set == null || matches.get(set) == meant.get(0);
    }

    /** The name by which {@code $params} can refer to what a stored reference means. */
    String nameOf(StoredType stored) {
        List<LockedType> meant = candidates(stored);
        for (MemberSet set : sets.values()) {
            if (meant.size() == 1
                    && matches.get(set) == meant.get(0)
                    && currentCounts.getOrDefault(stored.name(), 0) > 1) {
                return set.header().name().toString();
            }
        }
        return stored.name();
    }

    private List<LockedType> candidates(StoredType stored) {
        return namesakes(stored.name()).stream()
                .filter(type -> !StoredType.namesFile(stored.word())
                        || StoredType.reference(type.name(), type.file()).word().equals(stored.word()))
                .toList();
    }

    private List<LockedType> namesakes(String simple) {
        return lockedByName.getOrDefault(simple, List.of());
    }
}
