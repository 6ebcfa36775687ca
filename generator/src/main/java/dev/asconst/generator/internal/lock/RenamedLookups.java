package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Lookup.Hit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the lookups whose field was renamed. A field's name is not stored, so that is no break. */
final class RenamedLookups {
    private RenamedLookups() {}

    /** The new name of each lookup that has one. One that is gone is added to the changes. */
    static Map<String, String> find(LockedType old, CurrentType now, List<Change> changes) {
        Map<String, Map<String, String>> locked = keysByFieldAndValue(old);
        Map<String, String> renamed = new HashMap<>();
        locked.forEach((field, keys) -> {
            if (!now.lookups().contains(field)) {
                now.lookups().stream()
                        .filter(other -> !locked.containsKey(other) && findsTheSame(now, other, keys))
                        .findFirst()
                        .ifPresentOrElse(
                                successor -> renamed.put(field, successor),
                                () -> changes.add(new Change.LookupLost(field)));
            }
        });
        return renamed;
    }

    private static Map<String, Map<String, String>> keysByFieldAndValue(LockedType old) {
        Map<String, Map<String, String>> locked = new TreeMap<>();
        old.members().forEach((key, facts) -> {
            for (StoredFact fact : facts) {
                if (fact.kind() == StoredFact.Kind.LOOKUP) {
                    locked.computeIfAbsent(fact.name(), unused -> new HashMap<>())
                            .put(fact.value(), key);
                }
            }
        });
        return locked;
    }

    private static boolean findsTheSame(CurrentType now, String field, Map<String, String> keysByValue) {
        return keysByValue.entrySet().stream().allMatch(each -> {
            Hit hit = now.withValue(field, each.getKey());
            return hit != null && hit.member() == now.withKey(each.getValue());
        });
    }
}
