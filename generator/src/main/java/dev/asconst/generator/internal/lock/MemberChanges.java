package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the changes in what finds each member, living or retired. */
final class MemberChanges {
    private final LockedType old;
    private final CurrentType now;
    private final List<Change> changes;

    /** What the lock has of each member, under any of its keys. */
    private final Map<Member, Set<StoredFact>> known = new IdentityHashMap<>();

    MemberChanges(LockedType old, CurrentType now, List<Change> changes) {
        this.old = old;
        this.now = now;
        this.changes = changes;
    }

    void add() {
        for (String key : old.members().keySet()) {
            Member member = now.withKey(key);
            if (member != null) {
                Set<StoredFact> facts = known.computeIfAbsent(member, unused -> new HashSet<>());
                old.allOf(key).forEach(fact -> facts.add(comparable(fact)));
            }
        }
        old.retired().forEach(this::addReused);
        old.members().forEach(this::addOfMember);
        if (!old.members().isEmpty()
                && now.mixesKeysAndWireValues()
                && now.set().features().wire().type() == ScalarType.STRING) {
            addHiddenKeys();
        }
    }

    /** Finds the aliases that Gson would read as another member's wire value, which it tries first. */
    private void addHiddenKeys() {
        Set<String> texts = new TreeSet<>();
        for (String key : old.members().keySet()) {
            old.allOf(key).stream().filter(fact -> fact.kind().isKey()).forEach(fact -> texts.add(fact.value()));
        }
        for (Member member : now.set().members()) {
            now.factsOf(member).stream().filter(fact -> fact.kind().isKey()).forEach(fact -> texts.add(fact.value()));
        }
        for (String text : texts) {
            StoredFact alias = new StoredFact(StoredFact.Kind.ALIAS, "", text);
            StoredFact wire = new StoredFact(StoredFact.Kind.LOOKUP, now.wire(), text);
            Member member = now.foundBy(alias);
            Member rival = now.foundBy(wire);
            if (member == null
                    || rival == null
                    || rival == member
                    || CurrentType.keyOf(member).equals(text)) {
                continue;
            }
            boolean isLockedAlready = isKnown(wire, rival)
                    && isKnown(alias, member)
                    && !old.members().containsKey(text);
            if (!isLockedAlready) {
                changes.add(new Change.AliasHidden(alias, member, rival));
            }
        }
    }

    /** The lookup in which Gson would try a stored text too, or null if there is none. */
    private @Nullable StoredFact otherReading(StoredFact fact) {
        if (!now.mixesKeysAndWireValues()) {
            return null;
        }
        if (fact.kind().isKey()) {
            return new StoredFact(StoredFact.Kind.LOOKUP, now.wire(), fact.value());
        }
        boolean isWireText = fact.kind() == StoredFact.Kind.LOOKUP
                && fact.name().equals(now.wire())
                && now.set().features().wire().type() == ScalarType.STRING;
        return isWireText ? new StoredFact(StoredFact.Kind.ALIAS, "", fact.value()) : null;
    }

    private StoredFact comparable(StoredFact fact) {
        return fact.comparable(old.isBlindToCase());
    }

    private boolean isKnown(StoredFact fact, Member member) {
        return known.getOrDefault(member, Set.of()).contains(comparable(fact));
    }

    private void addReused(String key, SortedSet<StoredFact> retired) {
        boolean isGone =
                retired.first().kind() == StoredFact.Kind.KEY && !old.members().containsKey(key);
        for (StoredFact fact : retired) {
            StoredFact other = otherReading(fact);
            StoredFact reading = other != null && now.foundBy(fact) == null ? other : fact;
            Member user = now.foundBy(reading);
            // If the lock has the fact on its new member, that was accepted.
            if (user == null || (!isGone && user == now.withKey(key)) || isKnown(reading, user)) {
                continue;
            }
            boolean isBack = CurrentType.keyOf(user).equals(key);
            if (!isBack || fact.kind() == StoredFact.Kind.KEY) {
                changes.add(new Change.RetiredReused(key, fact, user));
            }
        }
    }

    private void addOfMember(String key, SortedSet<StoredFact> facts) {
        Member member = now.withKey(key);
        if (member == null) {
            changes.add(new Change.MemberLost(key, old.allOf(key)));
            return;
        }
        for (StoredFact fact : facts) {
            if (fact.kind().finds() && now.foundBy(fact) != member) {
                boolean isLookupLost =
                        fact.kind() == StoredFact.Kind.LOOKUP && !now.lookups().contains(fact.name());
                changes.add(
                        isLookupLost
                                ? new Change.LostWithOthers(key, List.of(fact))
                                : new Change.ValueLost(key, fact, member));
            }
        }
        if (member.hasParams() && old.form().isEmpty() && !facts.contains(StoredFact.NEEDS_DATA)) {
            changes.add(new Change.NeedsData(key, member));
        }
        if (old.form().equals(LockedType.OBJECT) && now.form().equals(LockedType.OBJECT)) {
            new ParameterChanges(key, member, now, changes)
                    .add(facts, old.retired().getOrDefault(key, Collections.emptySortedSet()));
        }
    }
}
