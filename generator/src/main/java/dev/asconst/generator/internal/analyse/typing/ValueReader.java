package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.DeferredText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a node as a type. An inferred type fits the definition's own data, so an error here is about a declared type or
 * an override.
 */
final class ValueReader {
    private final References references;
    private final ScalarReader scalars;
    private final PlainData plain;

    private final Problems problems;

    private final Data data;

    ValueReader(References references, ScalarReader scalars, PlainData plain, Data data, Problems problems) {
        this.data = data;
        this.scalars = scalars;
        this.references = references;
        this.plain = plain;

        this.problems = problems;
    }

    Value read(Node node, Type type) {
        DeferredText recipe = node.metadata().recipe();
        Value value = readFixed(node, type); // This checks a variable's default too.
        if (recipe != null && canBeLoaded(type.withoutOptional())) {
            return new Value.Loaded(type, recipe);
        }
        if (recipe != null
                || type.innermost() == ScalarType.ANY
                || type.withoutOptional().is(Kind.SET)) {
            refuseVariables(node);
        }
        return value;
    }

    private static boolean canBeLoaded(Type type) {
        Type item = type.is(Kind.LIST) ? ((Container) type).item() : type;
        return item instanceof Type.InlineEnum
                || item instanceof Type.Reference
                || (item.unboxed() instanceof ScalarType && item != ScalarType.ANY);
    }

    private void refuseVariables(Node node) {
        DeferredText recipe = node.metadata().recipe();
        if (recipe == null) {
            node.children().forEach(this::refuseVariables);
        } else {
            problems.error(
                    node.at(),
                    "the variable " + Texts.some(DeferredText.variables(recipe.parts()))
                            + " cannot give a value of this type",
                    "in $types, give it a single-value type, an enum or another definition, or an optional "
                            + "or a list of one; and around it, have no set and no any");
        }
    }

    private Value readFixed(Node node, Type type) {
        if (node.isUnresolved()) {
            return Atom.of(((Scalar) node).text());
        }
        Finding finding = node.metadata().finding();
        if (finding != null && finding.excuse() == Finding.Excuse.NONE && node instanceof Scalar && type.isRepeated()) {
            return new Composite(type, List.of()); // The finding says why this text is no list.
        }
        int errors = problems.errorCount();
        Value value = readAs(node, type);
        // A declared type that the value does not fit has excused nothing, and the finding tells why.
        if (finding != null && problems.errorCount() > errors) {
            finding.report(problems);
        }
        return value;
    }

    /** Reads an item of a list or a value of a map, where plain data may be null. */
    private Value item(Node node, Container type) {
        return type.item() == ScalarType.ANY ? plain.of(node, BoundType.NONE) : read(node, type.item());
    }

    private Value readAs(Node node, Type type) {
        if (type instanceof Container container && container.kind() == Kind.OPTIONAL) {
            boolean blank = node instanceof Scalar scalar
                    && scalar.isBlank()
                    && container.item() != ScalarType.STRING
                    && container.item() != ScalarType.ANY;
            return new Composite(type, node.isNull() || blank ? List.of() : List.of(read(node, container.item())));
        }
        if (node.isNull()) {
            String whose = data.isOverride(node) ? "type in the definition" : "declared type";
            String fix = data.isOverride(node)
                    ? "give it a value, or remove it; to allow an empty one, "
                            + "declare the type in $types with a ?, like string?"
                    : "give it a value, or put a ? after its type in $types";
            problems.error(node.at(), "this value is empty, and its " + whose + " is not optional", fix);
            return Value.Nothing.NULL;
        }
        if (type == ScalarType.ANY) {
            return plain.of(node, BoundType.NONE);
        }
        if (type instanceof Container container) {
            return container.kind() == Kind.MAP ? map(node, container) : list(node, container);
        }
        if (type instanceof Type.RecordType struct) {
            return struct.tuple() ? tuple(node, struct) : record(node, struct);
        }
        if (!(node instanceof Scalar scalar)) {
            return misfit(node, "a single value");
        }

        if (type instanceof Type.InlineEnum choice) {
            return chosen(scalar, choice);
        }
        if (type instanceof Type.JavaClassType existing) {
            return references.constant(scalar, existing);
        }
        if (type instanceof Type.Box box) {
            return new Composite(box, List.of(scalars.read(scalar, box.basic())));
        }
        return type instanceof ScalarType basic
                ? scalars.read(scalar, basic)
                : references.link(scalar, (Type.Reference) type);
    }

    private Value chosen(Scalar key, Type.InlineEnum choice) {
        Member member = choice.members().get(key.text());
        if (member != null) {
            return new Value.Link(choice, key.text(), member.constant());
        }
        Set<String> keys = choice.members().keySet();
        String message = Texts.quote(key.text()) + " is not in enum<" + Texts.some(keys) + ">";
        if (data.isOverride(key)) {
            problems.error(
                    key.at(),
                    message,
                    "correct it; or list every environment's members in $types, like 'enum<" + Texts.some(keys) + ", "
                            + Texts.brief(key.text()) + ">'");
        } else {
            problems.unknown(key.at(), message, key.text(), keys);
        }
        return Atom.of(key.text());
    }

    /** A row's value for each field. A field that it lacks is optional, and empty. */
    List<Value> row(List<Entry> entries, List<Field> fields) {
        Map<String, Node> byKey = Nodes.byKey(entries);
        List<Value> values = new ArrayList<>(fields.size());
        for (Field field : fields) {
            Node node = byKey.get(field.key());
            values.add(node == null ? new Composite(field.type(), List.of()) : read(node, field.type()));
        }
        return values;
    }

    private Value list(Node node, Container type) {
        if (node instanceof Mapping) {
            return misfit(node, "a list");
        }

        List<Value> items = new ArrayList<>();
        Map<Object, Node> seen = new HashMap<>();
        for (Node item : Nodes.items(List.of(node))) {
            Value value = item(item, type);
            Node earlier = type.kind() == Kind.SET ? seen.putIfAbsent(value.identity(), item) : null;
            if (earlier != null) {
                problems.clash(
                        item.at(),
                        "this set has " + item.describe() + " twice",
                        earlier.at(),
                        "remove one, or declare it as a list");
            }
            items.add(value);
        }
        return new Composite(type, items);
    }

    private Value map(Node node, Container type) {
        if (!(node instanceof Mapping mapping)) {
            return misfit(node, "a mapping");
        }
        List<Value> values = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            values.add(item(entry.value(), type));
        }
        return new Value.Dictionary(type, mapping.keys(), values);
    }

    private Value record(Node node, Type.RecordType type) {
        if (!(node instanceof Mapping mapping)) {
            return misfit(node, "a mapping");
        }
        if (!data.environments().isEmpty()) {
            checkFields(mapping, type);
        }
        return new Composite(type, row(mapping.entries(), type.fields()));
    }

    /** Reports the fields of an override that the definition's record does not have. */
    private void checkFields(Mapping override, Type.RecordType type) {
        List<String> fields = type.fields().stream().map(Field::key).toList();
        boolean hasUnknown = false;
        for (Entry entry : override.entries()) {
            if (!fields.contains(entry.name())) {
                hasUnknown = true;
                problems.unknown(
                        entry.key().at(),
                        "the definition has no field " + entry.key().describe()
                                + " here, and an override cannot add one",
                        entry.name(),
                        fields);
            }
        }
        for (Field field : type.fields()) {
            if (!hasUnknown && !field.type().is(Kind.OPTIONAL) && override.get(field.key()) == null) {
                problems.error(
                        override.at(),
                        "this lacks the field " + Texts.quote(field.key())
                                + ", which is not optional in the definition",
                        "give it that field, since an override replaces a list whole; "
                                + "or declare the field's type in $types with a ?");
            }
        }
    }

    private Value tuple(Node node, Type.RecordType type) {
        String wanted = "a list of " + Texts.count(type.fields().size(), "item");
        if (!(node instanceof Sequence list)) {
            return misfit(node, wanted);
        }
        if (list.items().size() != type.fields().size()) {
            problems.error(
                    node.at(),
                    "the declared tuple needs " + wanted + ", and this has "
                            + list.items().size(),
                    "add or remove items, or change the tuple in $types");
            return Value.Nothing.NULL;
        }
        List<Value> items = new ArrayList<>();
        for (Field field : type.fields()) {
            items.add(read(list.items().get(items.size()), field.type()));
        }
        return new Composite(type, items);
    }

    private Value misfit(Node node, String wanted) {
        if (data.isOverride(node)) {
            problems.error(
                    node.at(),
                    "the definition's type needs " + wanted + ", and this override is " + node.describe(),
                    "write " + wanted
                            + ", since an override cannot change a type; "
                            + "or declare one that fits both in $types, like '"
                            + (node instanceof Mapping ? "map" : "list") + "<string>?'");
            return Value.Nothing.NULL;
        }
        problems.error(
                node.at(),
                "the declared type needs " + wanted + ", and this is " + node.describe(),
                "change the value, or its type in $types: list<T> takes a list, and map<T> or record a mapping"
                        + (node instanceof Mapping ? "; or for the values inside it, add .* to the path" : ""));
        return Value.Nothing.NULL;
    }
}
