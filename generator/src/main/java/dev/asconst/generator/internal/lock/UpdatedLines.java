package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Member;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The lines that a type has in the lock once all its changes are accepted. */
final class UpdatedLines {
    private final Differences differences;
    private final LockedType old;
    private final CurrentType now;

    UpdatedLines(Differences differences) {
        this.differences = differences;
        old = differences.old();
        now = differences.now();
    }

    /** The lines for the definition in this file, whose path is from the lock's folder. */
    LockedType in(String file) {
        LockedType next = LockedType.empty(file, now.name(), writing(), null);
        for (Member member : now.set().members()) {
            next.members().put(CurrentType.keyOf(member), factsOf(member));
        }
        old.members().forEach((key, facts) -> keep(key, facts, next));
        old.retired().forEach(next::retire);
        for (Change change : differences.changes()) {
            if (change instanceof Change.Loss loss) {
                next.retire(loss.key(), loss.lost());
            }
        }
        // A retired text on another member's line says that its reuse was accepted.
        for (Set<StoredFact> facts : next.retired().values()) {
            for (StoredFact fact : facts) {
                Member user = now.foundBy(fact);
                if (user != null) {
                    note(fact, user, next);
                }
            }
        }
        return next;
    }

    /** The number of members that are new, or have something new. */
    int unrecorded() {
        // The member for unknown keys counts too, since it is unguarded until the lock knows of it.
        boolean isNewlyOpen =
                !old.members().isEmpty() && !old.writing().open() && writing().open();
        int count = isNewlyOpen ? 1 : 0;
        for (Member member : now.set().members()) {
            Set<StoredFact> locked = differences.locked().members().get(CurrentType.keyOf(member));
            if (locked == null || !locked.containsAll(factsOf(member))) {
                count++;
            }
        }
        return count;
    }

    private LockedType.Writing writing() {
        // What a library has stored stays stored once the library is gone.
        boolean isWritten =
                !now.set().features().libraries().isEmpty() || !old.form().isEmpty();
        return new LockedType.Writing(
                now.wire(),
                isWritten ? now.form() : "",
                now.set().features().open(),
                Objects.requireNonNullElse(now.libraries(), old.writing().libraries()));
    }

    private SortedSet<StoredFact> factsOf(Member member) {
        SortedSet<StoredFact> facts = new TreeSet<>(now.factsOf(member));
        if (member.hasParams() && writing().form().equals(LockedType.OBJECT)) {
            facts.addAll(now.parameters().of(member));
        } else if (member.hasParams()) {
            facts.add(StoredFact.NEEDS_DATA);
        }
        return facts;
    }

    /** Keeps on record what finds a member only through {@code $ignoreCase} or a reference's alias. */
    private void keep(String key, Set<StoredFact> facts, LockedType next) {
        Member member = now.withKey(key);
        if (member == null) {
            return;
        }
        note(new StoredFact(StoredFact.Kind.KEY, "", key), member, next);
        for (StoredFact fact : facts) {
            if (fact.kind().finds() && now.foundBy(fact) == member) {
                note(fact, member, next);
            }
        }
    }

    private static void note(StoredFact fact, Member member, LockedType next) {
        String key = CurrentType.keyOf(member);
        Set<StoredFact> facts = Objects.requireNonNull(next.members().get(key));
        if (!fact.kind().isKey()) {
            facts.add(fact);
        } else if (!fact.value().equals(key)) {
            facts.add(new StoredFact(StoredFact.Kind.ALIAS, "", fact.value()));
        }
    }
}
