package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Location;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the changes in the parameters of one member of a union. */
final class ParameterChanges {
    private final String key;
    private final Member member;
    private final CurrentType now;
    private final List<Change> changes;
    private final Map<String, Field> parameters = new LinkedHashMap<>();

    ParameterChanges(String key, Member member, CurrentType now, List<Change> changes) {
        this.key = key;
        this.member = member;
        this.now = now;
        this.changes = changes;
        member.params().forEach(parameter -> parameters.put(parameter.key(), parameter));
    }

    void add(Set<StoredFact> locked, Set<StoredFact> retired) {
        List<StoredFact> current = now.parameters().of(member);
        for (StoredFact fact : locked) {
            Field parameter = parameters.get(fact.name());
            if (fact.kind() == StoredFact.Kind.PARAM && !reads(parameter, fact)) {
                changes.add(new Change.ParameterLost(key, fact, member, parameter));
            } else if (fact.kind() == StoredFact.Kind.CHOICE && !current.contains(fact)) {
                boolean isStillEnum = hasChoice(current, fact.name());
                Location at = (parameter == null ? member.label() : parameter.label()).at();
                changes.add(
                        isStillEnum
                                ? new Change.ChoiceLost(key, fact, at)
                                : new Change.LostWithOthers(key, List.of(fact)));
            }
        }
        for (Field parameter : parameters.values()) {
            if (factsOf(parameter, locked).isEmpty()) {
                addOfNew(parameter, current, retired);
            }
        }
    }

    private void addOfNew(Field parameter, List<StoredFact> current, Set<StoredFact> retired) {
        if (!parameter.type().is(Type.Kind.OPTIONAL)) {
            changes.add(new Change.ParameterRequired(key, parameter));
            return;
        }
        boolean lacksChoice = hasChoice(current, parameter.key())
                && hasChoice(
                        retired.stream().filter(fact -> !current.contains(fact)).toList(), parameter.key());
        factsOf(parameter, retired).stream()
                .filter(former -> lacksChoice || !reads(parameter, former))
                .findFirst()
                .ifPresent(former -> changes.add(new Change.ParameterReused(key, parameter, former)));
    }

    private static boolean hasChoice(List<StoredFact> facts, String parameter) {
        return facts.stream()
                .anyMatch(fact ->
                        fact.kind() == StoredFact.Kind.CHOICE && fact.name().equals(parameter));
    }

    private static List<StoredFact> factsOf(Field parameter, Set<StoredFact> facts) {
        return facts.stream()
                .filter(fact ->
                        fact.kind() == StoredFact.Kind.PARAM && fact.name().equals(parameter.key()))
                .toList();
    }

    private boolean reads(@Nullable Field parameter, StoredFact stored) {
        return parameter != null && now.parameters().reads(parameter.type(), StoredType.parse(stored.value()));
    }
}
