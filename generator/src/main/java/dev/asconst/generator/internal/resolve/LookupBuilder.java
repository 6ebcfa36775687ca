package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.outline.Outline;
import dev.asconst.generator.internal.outline.Shape;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.NameTable;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the lookups and groups of an enum or sealed type, and checks that a lookup finds one member. */
final class LookupBuilder {
    private final Context context;
    private final Outline outline;
    private final Problems problems;
    private final List<Field> fields;
    private final List<Member> members;
    private final boolean ignoreCase;

    /** Who has a value, and where. */
    private record Owner(Member member, Place at) {}

    LookupBuilder(Context context, List<Field> fields, List<Member> members) {
        this.context = context;
        this.fields = fields;
        this.members = members;
        outline = context.outline();
        problems = context.problems();
        ignoreCase = context.directives().flag(Directive.IGNORE_CASE, false);
    }

    /** The lookup by key; by value, where values identify members; and by each field of {@code $lookup}. */
    List<Lookup> unique() {
        List<Lookup> lookups = new ArrayList<>(List.of(byKey()));
        for (int field : named(Directive.LOOKUP)) {
            lookups.add(byField(field, problems));
        }
        boolean hasValue = outline.shape() == Shape.VALUES || outline.shape() == Shape.TREE;
        if (hasValue && lookups.size() == 1 && isComparable(fields.get(0).type())) {
            Problems duplicates = new Problems();
            Lookup byValue = byField(0, duplicates);
            if (duplicates.errorCount() == 0) {
                lookups.add(byValue);
            }
        }
        return lookups;
    }

    List<Lookup> groups() {
        List<Lookup> groups = new ArrayList<>();
        for (int field : named(Directive.GROUP_BY)) {
            groups.add(byField(field, null));
        }
        return groups;
    }

    private Lookup byKey() {
        List<Hit> hits = new ArrayList<>();
        Map<Object, Owner> owners = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Item item = outline.members().get(i);
            List<Scalar> aliases = outline.directivesOf(item).texts(Directive.ALIASES);
            for (int a = -1; a < aliases.size(); a++) {
                Value.Atom key = a < 0 ? member.key() : member.aliases().get(a);
                Place at = (a < 0 ? item.key() : aliases.get(a)).at();
                Owner earlier = owners.putIfAbsent(identity(key), new Owner(member, at));
                if (earlier == null && member.isConstant()) {
                    hits.add(new Hit(key, member));
                } else if (earlier != null && earlier.member() != member) {
                    problems.clash(
                            at,
                            "the key " + Texts.quote(key.text()) + " would find two members" + caseNote(key),
                            earlier.at(),
                            "change or remove one of them" + (ignoreCase ? ", or remove $ignoreCase" : ""));
                }
            }
        }
        return new Lookup(
                new Field("key", Name.of("key"), "key", outline.rules().keyType(), Doc.NONE), hits);
    }

    /** Reports a value that two members share to {@code duplicates}, unless that is null. */
    private Lookup byField(int index, @Nullable Problems duplicates) {
        Field field = fields.get(index);
        List<Hit> hits = new ArrayList<>();
        Map<Object, Owner> owners = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            List<Value> values = new ArrayList<>();
            if (member.isConstant()) {
                addItems(member.values().get(index), values);
            }
            for (Value value : values) {
                Place at = placeOf(value, outline.members().get(i), field);
                Owner earlier = owners.putIfAbsent(identity(value), new Owner(member, at));
                if (earlier == null) {
                    hits.add(new Hit(value, member));
                } else if (earlier.member() != member && duplicates != null) {
                    duplicates.clash(
                            at,
                            Texts.quote(earlier.member().key().text()) + " and "
                                    + Texts.quote(member.key().text())
                                    + " have the same " + Texts.brief(field.key()) + ", " + shown(value)
                                    + caseNote(value)
                                    + ", so a lookup cannot tell them apart",
                            earlier.at(),
                            "change one of them, or move " + Texts.brief(field.key()) + " from $lookup to $groupBy");
                }
            }
        }
        return new Lookup(field, hits);
    }

    /** The indexes of the fields that a directive names. */
    private Set<Integer> named(Directive directive) {
        Set<Integer> found = new LinkedHashSet<>();
        List<String> keys = new ArrayList<>();
        for (Field field : fields) {
            keys.add(field.key());
        }
        for (Scalar name : context.directives().texts(directive)) {
            int index = keys.indexOf(name.text());
            Scalar rowKey = context.directives().text(Directive.KEY);
            boolean isKey = name.text().equals("key")
                    && (index < 0 || (rowKey != null && rowKey.text().equals("key")));
            if (isKey && directive == Directive.LOOKUP) {
                continue; // Every definition has that one.
            }
            if (index < 0) {
                reportNoField(directive, name, keys);
            } else if (!isIndexable(fields.get(index).type())) {
                problems.error(
                        name.at(),
                        directive + " needs scalars of one type, or lists of them, and " + Texts.quote(name.text())
                                + " has other values or patterns",
                        "declare one scalar type for it in $types, or remove it here");
            } else if (directive == Directive.LOOKUP
                    && fields.get(index).name().title().equals("Key")) {
                problems.error(
                        name.at(),
                        "fromKey already finds a member by its own key",
                        NameTable.line("*." + name.text(), "CODE"));
            } else {
                found.add(index);
            }
        }
        return found;
    }

    private void reportNoField(Directive directive, Scalar name, List<String> keys) {
        String message = directive + " names the field " + Texts.quote(name.text()) + ", which no member has";
        if (outline.shape() == Shape.TREE) {
            problems.error(
                    name.at(),
                    message + ": this data is read as a tree, since a table has two or more rows that share a field",
                    "add $shape: table, or use value");
        } else {
            problems.unknown(name.at(), message, name.text(), keys);
        }
    }

    private static boolean isComparable(Type type) {
        return type instanceof Type.Reference || (type instanceof Basic && type != Basic.ANY && type != Basic.PATTERN);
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

    private Place placeOf(Value value, Item item, Field field) {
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
        return isFolded(value) ? Features.fold(((Value.Atom) value).text()) : value.identity();
    }

    private boolean isFolded(Value value) {
        return ignoreCase && value.type() == Basic.STRING;
    }

    private String caseNote(Value value) {
        return isFolded(value) ? " when $ignoreCase disregards letter case" : "";
    }

    private static String shown(Value value) {
        return value instanceof Value.Link link
                ? link.constant()
                : value instanceof Value.Atom atom ? Texts.brief(atom.text()) : "";
    }
}
