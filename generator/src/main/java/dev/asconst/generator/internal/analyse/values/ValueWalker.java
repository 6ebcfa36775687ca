package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Visits each value of a definition with its declared type, and builds the data of what the visitor gives back. */
final class ValueWalker {
    private final Outline outline;
    private final ValueGroup top;
    private final BiFunction<Node, ValuePath, Node> visitor;

    ValueWalker(Outline outline, ValueGroup top, BiFunction<Node, ValuePath, Node> visitor) {
        this.outline = outline;
        this.top = top;
        this.visitor = visitor;
    }

    /** Goes through the definition's own tree or an environment's. Returns that tree if the visitor changes nothing. */
    Node walk(Node root) {
        boolean sharePosition = outline.shape() == Shape.TABLE || outline.shape() == Shape.KEYS;
        boolean isOwn = root == outline.definition().data().root();
        Map<String, Node> values = isOwn
                ? Map.of()
                : Nodes.byKey(Nodes.keyed(root, outline.settings().structure().key()));
        Map<Node, Node> changed = new IdentityHashMap<>(1);
        for (Item item : outline.top()) {
            Node value = isOwn ? item.value() : values.get(item.key().text());
            if (value != null) {
                ValueGroup position =
                        sharePosition ? top : top.ofField(item.key().text());
                Node result = walk(
                        value, new ValuePath(null, item.key(), 0, item.path().type(), position), true);
                if (result != value) {
                    changed.put(value, result);
                }
            }
        }
        if (changed.isEmpty()) {
            return root;
        }
        if (root instanceof Sequence list) {
            return list.with(list.items().stream()
                    .map(item -> changed.getOrDefault(item, item))
                    .toList());
        }
        return ((Mapping) root)
                .with(root.entries().stream()
                        .map(entry -> new Entry(entry.key(), changed.getOrDefault(entry.value(), entry.value())))
                        .toList());
    }

    /** Visits a node. {@code isMember} is whether it is a member, or a section that contains one. */
    private Node walk(Node node, ValuePath given, boolean isMember) {
        BoundType bound = outline.rules().holding(given.type(), node);
        boolean isSection = isMember
                && outline.shape() != Shape.VALUES
                && bound.declared() == null
                && !node.entries().isEmpty();
        ValuePath site = given.with(isMember && !isSection ? outline.rules().asValue(bound) : bound);
        Node result = visitor.apply(node, site);
        if (result instanceof Mapping mapping) {
            return walkEntries(mapping, site, isSection);
        }
        return result instanceof Sequence list ? walkItems(list, site) : result;
    }

    private Node walkEntries(Mapping mapping, ValuePath site, boolean isSection) {
        TypeExpression declared = site.type().declared();
        boolean isMap = declared != null && declared.withoutOptional() instanceof TypeExpression.Container;
        List<Entry> entries = mapping.entries();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            ValueGroup position =
                    isMap ? site.position().ofItems() : site.position().ofField(entry.name());
            ValuePath below = new ValuePath(site, entry.key(), i, site.type().key(entry.name()), position);
            Node value = walk(entry.value(), below, isSection);
            if (value != entry.value()) {
                entries = entries == mapping.entries() ? new ArrayList<>(entries) : entries;
                entries.set(i, new Entry(entry.key(), value));
            }
        }
        return entries == mapping.entries() ? mapping : mapping.with(entries);
    }

    private Node walkItems(Sequence list, ValuePath site) {
        List<Node> items = list.items();
        for (int i = 0; i < items.size(); i++) {
            ValuePath below = new ValuePath(
                    site, null, i, site.type().item(i), site.position().ofItems());
            Node value = walk(items.get(i), below, false);
            if (value != items.get(i)) {
                items = items == list.items() ? new ArrayList<>(items) : items;
                items.set(i, value);
            }
        }
        return items == list.items() ? list : list.with(items);
    }
}
