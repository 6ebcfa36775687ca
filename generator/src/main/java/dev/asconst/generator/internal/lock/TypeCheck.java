package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.lock.LockedType.Writing;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Holds one type against its lines in the lock, and works out the lines that it would have if all were accepted. */
final class TypeCheck {
    private final LockedType old;
    private final Present now;
    private final LockedType next;
    private final List<Break> breaks = new ArrayList<>();

    /** The locked keys that lead to each member. There are several where one has become an alias of another. */
    private final Map<Member, List<String>> formerKeys = new IdentityHashMap<>();

    /** What each lookup is called now. One that is gone has no entry. */
    private final Map<String, String> fields = new HashMap<>();

    private int unrecorded;

    TypeCheck(LockedType old, Present now, String file) {
        this.old = old;
        this.now = now;
        // A goal that is not told of the build's libraries must not forget that there are some.
        boolean isWritten =
                !now.set().features().libraries().isEmpty() || !old.form().isEmpty();
        Writing writing = new Writing(
                now.wire(), isWritten ? now.form() : "", now.set().features().open());
        next = LockedType.empty(file, now.name(), writing, null);
        next.formerWires().addAll(old.formerWires());
        for (String key : old.members().keySet()) {
            Member member = now.withKey(key);
            if (member != null) {
                formerKeys.computeIfAbsent(member, unused -> new ArrayList<>(1)).add(key);
            }
        }
        checkLookups();
        checkWire();
        checkOpen();
        old.retired().forEach((key, facts) -> next.retire(key, renamed(facts)));
        old.retired().forEach(this::checkNotReused);
        checkMembers(record());
    }

    List<Break> breaks() {
        return breaks;
    }

    LockedType next() {
        return next;
    }

    /** The number of members that are new, or have something new. */
    int unrecorded() {
        return unrecorded;
    }

    private void checkLookups() {
        Map<String, Map<String, String>> locked = new TreeMap<>();
        old.members()
                .forEach((key, facts) -> facts.forEach(fact -> {
                    if (fact.kind() == Fact.Kind.LOOKUP) {
                        locked.computeIfAbsent(fact.name(), unused -> new HashMap<>())
                                .put(fact.value(), key);
                    }
                }));
        now.lookups().forEach(field -> fields.put(field, field));
        locked.forEach((field, keys) -> {
            // A field's name is not stored, so another that finds the same members is the same lookup.
            String successor = now.lookups().contains(field)
                    ? field
                    : now.lookups().stream()
                            .filter(other -> !locked.containsKey(other) && findsTheSame(other, keys))
                            .findFirst()
                            .orElse(null);
            if (successor == null) {
                breaks.add(new Break(
                        now.name(),
                        List.of(),
                        now.set().header().at(),
                        now.name() + " has lost its lookup by " + Texts.quote(field)
                                + ", so a stored value of that field could no longer be read",
                        "keep the field, and keep it in $lookup"));
            } else {
                fields.put(field, successor);
            }
        });
    }

    private boolean findsTheSame(String field, Map<String, String> keysByValue) {
        return keysByValue.entrySet().stream().allMatch(each -> {
            Hit hit = now.withValue(field, each.getKey());
            return hit != null && hit.member() == now.withKey(each.getValue());
        });
    }

    private void checkWire() {
        String was = fields.getOrDefault(old.wire(), old.wire());
        boolean isSameField = was.equals(now.wire());
        if (old.members().isEmpty()
                || (isSameField && (old.form().isEmpty() || old.form().equals(now.form())))) {
            return;
        }
        Place at = Objects.requireNonNullElse(
                now.set().features().wireAt(), now.set().header().at());
        String from = isSameField ? formOf(old.form()) : wireOf(old.wire());
        String cure = !isSameField
                ? (was.isEmpty()
                        ? "remove $wire"
                        : "write $wire: " + Texts.yamlKey(was) + ", and keep the $with that it needs")
                : now.set().hasParams()
                        ? "put the members with $params into a type of their own"
                        : old.form().equals(LockedType.OBJECT)
                                ? "keep a member with $params"
                                : "declare it in $types as " + (old.form().equals("text") ? "string" : "int or long")
                                        + ", and correct any value that does not fit";
        breaks.add(new Break(
                now.name(),
                List.of(),
                at,
                "a member of " + now.name() + " was stored as " + from + ", and would now be read and written as "
                        + (isSameField ? formOf(now.form()) : wireOf(now.wire()))
                        + (isSameField ? "" : ", since $wire has changed"),
                cure));
        next.formerWires().add(from);
    }

    private void checkOpen() {
        if (old.members().isEmpty() || old.writing().open() == next.writing().open()) {
            return;
        }
        if (next.writing().open()) {
            unrecorded++; // The member for unknown keys is new, and unguarded until the lock knows of it.
        } else {
            breaks.add(new Break(
                    now.name(),
                    List.of(),
                    now.set().header().at(),
                    now.name() + " is no longer open, so a stored key that is no member's " + now.fateOfUnknown(),
                    "keep $open: true, which needs $style: sealed and no $fallback or $wire"));
            next.formerWires().add("any key");
        }
    }

    private static String wireOf(String field) {
        return "its " + (field.isEmpty() ? "key" : Texts.brief(field));
    }

    private static String formOf(String form) {
        return form.equals(LockedType.OBJECT) ? "an object" : form.equals("text") ? "a text" : "a number";
    }

    private SortedSet<Fact> renamed(SortedSet<Fact> facts) {
        SortedSet<Fact> all = new TreeSet<>();
        for (Fact fact : facts) {
            all.add(
                    fact.kind() == Fact.Kind.LOOKUP
                            ? new Fact(fact.kind(), fields.getOrDefault(fact.name(), fact.name()), fact.value())
                            : fact);
        }
        return all;
    }

    /** Fills the next lines, and returns the members that the lock does not know. */
    private Map<String, Member> record() {
        Map<String, Member> newcomers = new LinkedHashMap<>();
        for (Member member : now.set().members()) {
            String key = Present.keyOf(member);
            SortedSet<Fact> facts = new TreeSet<>(now.factsOf(member));
            if (next.form().equals(LockedType.OBJECT)) {
                facts.addAll(Parameters.of(member));
            } else if (member.hasParams()) {
                facts.add(Fact.NEEDS_DATA);
            }
            next.members().put(key, facts);
            SortedSet<Fact> locked = old.members().get(key);
            unrecorded += locked == null || !locked.containsAll(facts) ? 1 : 0;
            if (!formerKeys.containsKey(member)) {
                newcomers.put(key, member);
            }
        }
        return newcomers;
    }

    private void checkMembers(Map<String, Member> newcomers) {
        Removals removals = new Removals(now, newcomers);
        for (Map.Entry<String, SortedSet<Fact>> each : old.members().entrySet()) {
            String key = each.getKey();
            SortedSet<Fact> facts = renamed(each.getValue());
            Member member = now.withKey(key);
            if (member == null) {
                breaks.add(removals.of(key, facts));
                next.retire(key, renamed(new TreeSet<>(old.allOf(key))));
                continue;
            }
            checkFound(key, facts, member, removals);
            if (member.hasParams() && old.form().isEmpty() && !facts.contains(Fact.NEEDS_DATA)) {
                breaks.add(new Break(
                        now.name(),
                        List.of(key),
                        member.params().get(0).label().at(),
                        now.name() + "." + Texts.brief(key)
                                + " now needs data, so its stored key alone could no longer be read",
                        "keep it as it was, and give the $params to a new member"));
            }
            if (old.form().equals(LockedType.OBJECT) && next.form().equals(LockedType.OBJECT)) {
                next.retire(
                        key,
                        Parameters.check(
                                now.name(),
                                key,
                                facts,
                                old.retired().getOrDefault(key, Collections.emptySortedSet()),
                                member,
                                breaks));
            }
        }
    }

    private void checkFound(String key, SortedSet<Fact> facts, Member member, Removals removals) {
        // What finds the member only through $ignoreCase or a reference's alias must stay on record.
        SortedSet<Fact> kept = Objects.requireNonNull(next.members().get(Present.keyOf(member)));
        if (!key.equals(Present.keyOf(member))) {
            kept.add(new Fact(Fact.Kind.ALIAS, "", key));
        }
        for (Fact fact : facts) {
            if (!fact.kind().isKey() && fact.kind() != Fact.Kind.LOOKUP) {
                continue;
            }
            if (now.foundBy(fact) != member) {
                // A lookup that is gone altogether is one break.
                if (fact.kind().isKey() || fields.containsValue(fact.name())) {
                    breaks.add(removals.ofValue(key, fact, member));
                }
                next.retire(key, List.of(fact));
            } else if (!fact.kind().isKey() || !fact.value().equals(Present.keyOf(member))) {
                kept.add(fact);
            }
        }
    }

    private void checkNotReused(String key, SortedSet<Fact> retired) {
        boolean isGone =
                retired.first().kind() == Fact.Kind.KEY && !old.members().containsKey(key);
        for (Fact fact : renamed(retired)) {
            Member user = now.foundBy(fact);
            if (user == null || (!isGone && user == now.withKey(key)) || wasAccepted(fact, user)) {
                continue;
            }
            boolean isBack = Present.keyOf(user).equals(key);
            if (!isBack || fact.kind() == Fact.Kind.KEY) {
                breaks.add(new Break(
                        now.name(),
                        List.of(Present.keyOf(user)),
                        now.placeOf(user, fact.name()),
                        fact.describe() + " is retired: it was stored for " + now.name() + "." + Texts.brief(key)
                                + ", and would now be read as "
                                + (isBack ? "this new member" : Texts.quote(Present.keyOf(user))),
                        "choose one that " + now.name() + " has never had"
                                + (isBack ? "; if this is the same member again, the break does no harm" : "")));
            }
        }
    }

    private boolean wasAccepted(Fact fact, Member user) {
        return formerKeys.getOrDefault(user, List.of()).stream()
                .flatMap(key -> renamed(new TreeSet<>(old.allOf(key))).stream())
                .anyMatch(own -> Characters.fold(own.value()).equals(Characters.fold(fact.value()))
                        && (own.kind().isKey()
                                ? fact.kind().isKey()
                                : own.kind() == fact.kind() && own.name().equals(fact.name())));
    }
}
