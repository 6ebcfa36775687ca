package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FieldNames;
import dev.asconst.generator.internal.load.directives.FieldNames.Meaning;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.transform.WholeList;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Builds the lookups and groups of an enum or sealed type, and checks that a lookup finds one member. */
final class LookupBuilder {
    private final Outline outline;
    private final Settings.Api api;
    private final Problems problems;
    private final List<Field> fields;
    private final List<Member> members;

    /** A member that has some value, and where that is written. */
    private record Owner(Member member, Value value, Location at) {}

    LookupBuilder(Outline outline, List<Field> fields, List<Member> members, Problems problems) {
        this.outline = outline;
        this.fields = fields;
        this.members = members;
        this.problems = problems;
        api = outline.settings().api();
    }

    Lookup byKey() {
        List<Hit> hits = new ArrayList<>();
        Map<Object, Owner> owners = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Item item = outline.members().get(i);
            for (int a = -1; a < member.aliases().size(); a++) {
                Atom key = a < 0 ? member.key() : member.aliases().get(a);
                Location at = a < 0
                        ? item.key().at()
                        : item.settings().aliases().get(a).at();
                Owner earlier = owners.putIfAbsent(identity(key), new Owner(member, key, at));
                if (earlier == null && !member.hasParams()) {
                    hits.add(new Hit(key, member, a >= 0, at));
                } else if (earlier != null && earlier.member() != member) {
                    problems.clash(
                            at,
                            "the key " + Texts.quote(key.text()) + " would find two members" + caseNote(key),
                            earlier.at(),
                            "change or remove one of them" + (api.ignoreCase() ? ", or remove $ignoreCase" : ""));
                }
            }
        }
        return new Lookup(
                new Field(
                        "key",
                        new Label(Name.of("key"), "key", outline.root().label().at(), null),
                        outline.rules().keyType(),
                        Doc.NONE),
                hits,
                false);
    }

    /** The lookup by each field of {@code $lookup}; or by value, where values identify members. */
    List<Lookup> byFields() {
        List<Lookup> lookups = new ArrayList<>();
        for (int field : named(Directive.LOOKUP, api.lookups())) {
            Collection<List<Owner>> owners = owners(field);
            owners.forEach(sharing -> checkOneIsCurrent(sharing, fields.get(field)));
            lookups.add(lookup(field, owners, true));
        }
        boolean hasValue = outline.shape() == Shape.VALUES || outline.shape() == Shape.TREE;
        // Values that differ in this environment may be equal in another.
        if (hasValue
                && lookups.isEmpty()
                && !outline.settings().hasOverrides()
                && isComparable(fields.get(0).type())) {
            Collection<List<Owner>> owners = owners(0);
            if (owners.stream().allMatch(sharing -> sharing.size() == 1)) {
                lookups.add(lookup(0, owners, areCodes()));
            }
        }
        return lookups;
    }

    List<Lookup> groups() {
        List<Lookup> groups = new ArrayList<>();
        for (int field : named(Directive.GROUP_BY, api.groups())) {
            groups.add(new Lookup(fields.get(field), List.of(), true));
        }
        return groups;
    }

    /** For each value of a field, the members that have it. */
    private Collection<List<Owner>> owners(int field) {
        Map<Object, List<Owner>> owners = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            List<Value> values = new ArrayList<>();
            if (!member.hasParams()) {
                addItems(member.values().get(field), values);
            }
            for (Value value : values) {
                List<Owner> sharing = owners.computeIfAbsent(identity(value), key -> new ArrayList<>(1));
                if (sharing.isEmpty() || sharing.get(sharing.size() - 1).member() != member) {
                    sharing.add(new Owner(
                            member, value, placeOf(value, outline.members().get(i), fields.get(field))));
                }
            }
        }
        return owners.values();
    }

    private Lookup lookup(int field, Collection<List<Owner>> owners, boolean isStored) {
        List<Hit> hits = new ArrayList<>();
        for (List<Owner> sharing : owners) {
            Owner found = contenders(sharing).get(0);
            hits.add(new Hit(found.value(), found.member(), sharing.size() > 1, found.at()));
        }
        return new Lookup(fields.get(field), hits, isStored);
    }

    /**
     * Whether the values are integers that may be stored. Texts, and numbers from a placeholder, are free to change.
     */
    private boolean areCodes() {
        Type type = fields.get(0).type().innermost().unboxed();
        return (type == ScalarType.INT || type == ScalarType.LONG)
                && outline.members().stream()
                        .noneMatch(item ->
                                item.value() instanceof Scalar value && value.style() == Node.ScalarStyle.EXPANDED);
    }

    /** The members that a shared value could find: those that are not deprecated, if there are any. */
    private static List<Owner> contenders(List<Owner> sharing) {
        List<Owner> current = sharing.size() == 1
                ? sharing
                : sharing.stream()
                        .filter(owner -> !owner.member().doc().isDeprecated())
                        .toList();
        return current.isEmpty() ? sharing : current;
    }

    private void checkOneIsCurrent(List<Owner> sharing, Field field) {
        List<Owner> contenders = contenders(sharing);
        Owner first = contenders.get(0);
        String name = Texts.brief(field.key());
        for (Owner later : contenders.subList(1, contenders.size())) {
            problems.clash(
                    later.at(),
                    Texts.quote(first.member().key().text()) + " and "
                            + Texts.quote(later.member().key().text()) + " have the same " + name + ", "
                            + shown(later.value()) + caseNote(later.value()) + ", so a lookup cannot tell them apart",
                    first.at(),
                    "change one of them, leave exactly one without $deprecated, or move " + name
                            + " from $lookup to $groupBy");
        }
    }

    /** The indexes of the fields that a directive names. */
    private Set<Integer> named(Directive directive, List<LocatedText> names) {
        Set<Integer> found = new LinkedHashSet<>();
        List<String> keys = new ArrayList<>();
        for (Field field : fields) {
            keys.add(field.key());
        }
        FieldNames known = new FieldNames(keys, outline.settings().structure());
        for (LocatedText name : names) {
            if (outline.shape() == Shape.TREE && known.of(directive, name.text()) == Meaning.NOTHING) {
                reportTree(directive, name);
                continue;
            }
            // Every definition has the lookup by key.
            if (known.require(directive, name, "member", problems) != Meaning.FIELD) {
                continue;
            }
            int index = keys.indexOf(name.text());
            if (!isIndexable(fields.get(index).type())) {
                problems.error(
                        name.at(),
                        directive + " needs single values of one type, or lists of them, but "
                                + Texts.quote(name.text())
                                + " has other kinds of value, or regular expression patterns",
                        "declare one type such as string or int for it in $types, or remove it here");
            } else if (directive == Directive.LOOKUP
                    && fields.get(index).name().title().equals("Key")) {
                problems.error(
                        name.at(),
                        "fromKey already finds a member by its own key",
                        fields.get(index).label().renaming("CODE"));
            } else {
                found.add(index);
            }
        }
        return found;
    }

    private void reportTree(Directive directive, LocatedText name) {
        if (outline.settings().structure().keepsList()) {
            problems.error(
                    name.at(),
                    directive + " needs rows that are members, and $shape: list keeps the list as one value",
                    WholeList.fixFor(directive));
            return;
        }
        problems.error(
                name.at(),
                FieldNames.noField(directive, name, "member")
                        + ": this data is read as a tree, since a table has two or more rows that share a field",
                "add $shape: table; or use value, the only field that a tree's members have");
    }

    private static boolean isComparable(Type type) {
        return type instanceof Type.Reference
                || type instanceof Type.JavaClassType
                || type instanceof Type.Box
                || type instanceof Type.InlineEnum
                || (type instanceof ScalarType && type != ScalarType.ANY && type != ScalarType.PATTERN);
    }

    private static boolean isIndexable(Type type) {
        return type instanceof Type.Container container
                ? container.kind() != Type.Kind.MAP && isIndexable(container.item())
                : isComparable(type);
    }

    private static void addItems(Value value, List<Value> items) {
        if (value instanceof Value.Composite composite) {
            for (Value part : composite.parts()) {
                addItems(part, items);
            }
        } else if (value != Value.Nothing.NULL) {
            items.add(value);
        }
    }

    private Location placeOf(Value value, Item item, Field field) {
        Node node = outline.shape() == Shape.TABLE && item.value() instanceof Node.Mapping row
                ? Objects.requireNonNullElse(row.get(field.key()), row)
                : item.value();
        // Searching a long list for each of its items would be quadratic.
        if (node instanceof Node.Sequence list && list.items().size() <= 100 && value instanceof Value.Atom atom) {
            for (Node candidate : list.items()) {
                if (candidate instanceof Scalar scalar && scalar.text().equals(atom.text())) {
                    return scalar.at();
                }
            }
        }
        return node.at();
    }

    private Object identity(Value value) {
        return isFolded(value) ? Characters.fold(((Value.Atom) value).text()) : value.identity();
    }

    private boolean isFolded(Value value) {
        return api.ignoreCase() && value.type() == ScalarType.STRING;
    }

    private String caseNote(Value value) {
        return isFolded(value) ? " when $ignoreCase disregards letter case" : "";
    }

    private static String shown(Value value) {
        if (value instanceof Value.Link link) {
            return link.constant();
        }
        return value instanceof Value.Atom atom ? Texts.brief(atom.text()) : "";
    }
}
