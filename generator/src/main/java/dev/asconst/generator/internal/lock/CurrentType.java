package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An enum or sealed type as it is now, seen as stored values see it. */
final class CurrentType {

    private final MemberSet set;
    private final boolean isUnion;
    private final boolean isJava;
    private final Map<String, Member> byKey = new HashMap<>();
    private final Map<String, Map<String, Hit>> byField = new LinkedHashMap<>();
    private final Map<Member, SortedSet<StoredFact>> facts = new IdentityHashMap<>();

    private final Parameters parameters;

    /** The type of each lookup's values. */
    private final Map<String, Type> lookupTypes = new HashMap<>();

    CurrentType(MemberSet set, ReferencedSets targets, boolean isJava) {
        this.isJava = isJava;
        parameters = new Parameters(targets);
        this.set = set;
        isUnion = set.hasParams();
        for (Member member : set.members()) {
            facts.put(member, new TreeSet<>());
            byKey.put(keyForm(keyOf(member)), member);
            for (Atom alias : member.aliases()) {
                byKey.putIfAbsent(keyForm(textOf(alias)), member);
                factsOf(member).add(new StoredFact(StoredFact.Kind.ALIAS, "", textOf(alias)));
            }
        }
        for (Lookup lookup : set.byField()) {
            if (lookup.isStored() || lookup == set.features().wire()) {
                Map<String, Hit> hits = new HashMap<>();
                lookupTypes.put(lookup.field().key(), lookup.type());
                for (Hit hit : lookup.hits()) {
                    hits.put(valueForm(textOf(hit.value()), lookup.type()), hit);
                    factsOf(hit.member())
                            .add(new StoredFact(
                                    StoredFact.Kind.LOOKUP, lookup.field().key(), textOf(hit.value())));
                }
                MemberSet target =
                        lookup.type() instanceof Type.Reference reference ? targets.named(reference.target()) : null;
                if (target != null) {
                    addAliases(target, hits);
                }
                byField.put(lookup.field().key(), hits);
            }
        }
    }

    /** Lets a reference be found by its target's aliases, since a stored key may have become one. */
    private void addAliases(MemberSet target, Map<String, Hit> hits) {
        for (Member member : target.members()) {
            Hit hit = hits.get(folded(member.key().text()));
            if (hit != null) {
                for (Atom alias : member.aliases()) {
                    hits.putIfAbsent(folded(alias.text()), hit);
                }
            }
        }
    }

    static String keyOf(Member member) {
        return textOf(member.key());
    }

    /** A value as the generated code writes it: 16 for 0x10, and 1.50 for that decimal. */
    private static String textOf(Value value) {
        if (value.unboxed() instanceof Atom atom) {
            return atom.meaning().toString();
        }
        Value.Link link = (Value.Link) value;
        return link.type() instanceof Type.JavaClassType ? link.firstEqual() : link.key();
    }

    /** A key in the form in which it is compared. {@code $ignoreCase} does not apply to the key of a union's object. */
    private String keyForm(String key) {
        Type type = set.key().type();
        return isUnion && type == ScalarType.STRING ? key : valueForm(key, type);
    }

    /** A value in the form in which it is compared, so that 2 and 2.00 are equal. */
    private String valueForm(String value, Type type) {
        if (type != ScalarType.DECIMAL && type != ScalarType.DOUBLE) {
            return folded(value);
        }
        try {
            return new BigDecimal(value).stripTrailingZeros().toString();
        } catch (NumberFormatException | ArithmeticException e) {
            return value; // It is infinite, or was stored when the type was another.
        }
    }

    private String folded(String value) {
        return set.features().ignoreCase() ? Characters.fold(value) : value;
    }

    MemberSet set() {
        return set;
    }

    String name() {
        return set.header().name().simple();
    }

    /** A member's aliases and lookup values. */
    SortedSet<StoredFact> factsOf(Member member) {
        return Objects.requireNonNull(facts.get(member));
    }

    Parameters parameters() {
        return parameters;
    }

    /** Whether a member's own field has a value, even if the lookup gives another member for it. */
    boolean hasValue(Member member, StoredFact fact) {
        Type type = lookupTypes.get(fact.name());
        int index = set.fields().stream().map(Field::key).toList().indexOf(fact.name());
        return type != null && index >= 0 && has(member.values().get(index), valueForm(fact.value(), type), type);
    }

    private boolean has(Value value, String wanted, Type type) {
        if (value instanceof Value.Composite composite) {
            return composite.parts().stream().anyMatch(part -> has(part, wanted, type));
        }
        return valueForm(textOf(value), type).equals(wanted);
    }

    @Nullable
    Member withKey(String key) {
        return byKey.get(keyForm(key));
    }

    @Nullable
    Hit withValue(String field, String value) {
        return byField.getOrDefault(field, Map.of())
                .get(valueForm(value, lookupTypes.getOrDefault(field, ScalarType.STRING)));
    }

    /** The member that a key, an alias or a lookup's value finds now. */
    @Nullable
    Member foundBy(StoredFact fact) {
        if (fact.kind().isKey()) {
            return withKey(fact.value());
        }
        Hit hit = fact.kind() == StoredFact.Kind.LOOKUP ? withValue(fact.name(), fact.value()) : null;
        return hit == null ? null : hit.member();
    }

    boolean isList(String field) {
        return set.fields().stream()
                .anyMatch(each -> each.key().equals(field) && each.type().isRepeated());
    }

    Set<String> lookups() {
        return byField.keySet();
    }

    /** Where a member has its value for a field; or else its key. */
    Location placeOf(Member member, String field) {
        for (StoredFact fact : factsOf(member)) {
            Hit hit = fact.kind() == StoredFact.Kind.LOOKUP && fact.name().equals(field)
                    ? withValue(field, fact.value())
                    : null;
            if (hit != null) {
                return hit.at();
            }
        }
        return member.label().at();
    }

    /** The start of the file that has the members, which is the place for one that is missing. */
    Location start() {
        Location first = set.members().get(0).label().at();
        return first.file() == set.header().at().file()
                ? set.header().at()
                : first.file().at(0);
    }

    String wire() {
        return set.features().wire() == set.byKey()
                ? ""
                : set.features().wire().field().key();
    }

    /**
     * Gson stores a value as the wire value and a map's key as the key, and cannot tell which of the two it is reading.
     */
    boolean mixesKeysAndWireValues() {
        return set.features().libraries().contains(Library.GSON) && !wire().isEmpty();
    }

    /** The libraries that write members, as the lock spells them. A run for TypeScript cannot tell: null. */
    @Nullable
    String libraries() {
        return isJava
                ? set.features().libraries().stream().map(Library::toString).collect(Collectors.joining("/"))
                : null;
    }

    String form() {
        if (set.hasParams()) {
            return LockedType.OBJECT;
        }
        return set.features().wire().type() == ScalarType.STRING ? "text" : "number";
    }

    /** What becomes of a stored value that finds no member. */
    String fateOfUnknown() {
        Member fallback = set.features().fallback();
        if (fallback != null) {
            return "would be read as the $fallback, " + Texts.quote(keyOf(fallback));
        }
        return set.features().open() ? "would be read as an unknown member" : "could no longer be read";
    }
}
