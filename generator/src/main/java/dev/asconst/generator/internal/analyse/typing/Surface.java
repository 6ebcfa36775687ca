package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What callers see of a position in the data: its type and the nodes that have it, or the named parts that it has. */
record Surface(@Nullable Type type, List<Node> nodes, Supplier<Map<String, Surface>> parts) {
    /** Of a whole definition. */
    static Surface of(Outline outline, TypedValues typed) {
        List<Node> root = List.of(outline.definition().data().root());
        Map<String, Surface> parts = new LinkedHashMap<>();
        List<Item> members = outline.members();
        if (outline.style() != Style.HOLDER && outline.shape() == Shape.TABLE) {
            List<Node> rows = members.stream().map(Item::value).toList();
            typed.fields().forEach(field -> parts.put(field.key(), ofField(field, rows)));
        } else if (outline.style() == Style.HOLDER && outline.shape() != Shape.VALUES) {
            parts.putAll(
                    ofItems(outline.shape() == Shape.KEYS && outline.isList() ? List.of() : members, outline, typed));
        } else if (outline.shape() != Shape.KEYS) {
            List<Type> types = typed.ownTypes();
            boolean apart = outline.style() != Style.ENUM;
            for (int i = 0; apart && i < types.size(); i++) {
                parts.put(
                        members.get(i).key().text(),
                        of(types.get(i), List.of(members.get(i).value())));
            }
            if (outline.style() != Style.HOLDER) {
                parts.putIfAbsent(
                        "value",
                        of(
                                TypedValues.common(types),
                                members.stream().map(Item::value).toList()));
            }
        }
        return new Surface(null, root, () -> parts);
    }

    private static Map<String, Surface> ofItems(List<Item> items, Outline outline, TypedValues typed) {
        Map<String, Surface> parts = new LinkedHashMap<>();
        for (Item item : items) {
            List<Node> nodes = List.of(item.value());
            parts.put(
                    item.key().text(),
                    item.isBranch()
                            ? new Surface(
                                    null,
                                    nodes,
                                    () -> ofItems(
                                            outline.children(item, item.path().nesting()), outline, typed))
                            : of(typed.constantType(item), nodes));
        }
        return parts;
    }

    private static Surface of(Type type, List<Node> nodes) {
        return new Surface(type, nodes, () -> {
            Map<String, Surface> parts = new LinkedHashMap<>();
            if (type.innermost() instanceof Type.Struct struct && !struct.tuple()) {
                List<Node> records = nodes;
                for (Type outer = type; outer instanceof Type.Container container; outer = container.item()) {
                    records = container.kind() == Type.Kind.MAP
                            ? Nodes.children(Nodes.only(Mapping.class, records))
                            : Nodes.items(Nodes.filled(records));
                }
                for (Field field : struct.fields()) {
                    parts.put(field.key(), ofField(field, records));
                }
            }
            return parts;
        });
    }

    /** A row that lacks the field stands for its own empty cell. */
    private static Surface ofField(Field field, List<Node> rows) {
        List<Node> cells = new ArrayList<>(rows.size());
        for (Node row : rows) {
            Node cell = row.get(field.key());
            cells.add(cell == null ? Scalar.emptyAt(row) : cell);
        }
        return of(field.type(), cells);
    }

    /** Its type in the words of {@code $types}, less the fields of any record. */
    String describe() {
        return type == null ? "a mapping" : describe(type);
    }

    static String describe(Type type) {
        if (type instanceof Type.Container container) {
            String item = describe(container.item());
            return container.kind() == Type.Kind.OPTIONAL
                    ? item + "?"
                    : container.kind().name().toLowerCase(Locale.ROOT) + "<" + item + ">";
        }
        if (type instanceof Type.Existing existing) {
            return "java<" + existing.name() + ">";
        }
        if (type instanceof Type.Box box) {
            return "a boxed " + box.basic().word();
        }
        if (type instanceof Type.Reference reference) {
            return reference.target().simple();
        }
        if (type instanceof Basic basic) {
            return basic.word();
        }
        return type instanceof Type.Choice ? "enum" : "record";
    }
}
