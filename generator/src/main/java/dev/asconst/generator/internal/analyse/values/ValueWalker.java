package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.node.Overridden;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Visits each value of a definition with its declared type, and builds the data of what the visitor gives back. */
final class ValueWalker {
    private final Outline outline;
    private final boolean visitsOverrides;
    private final BiFunction<Node, Site, Node> visitor;

    /** {@code visitsOverrides} is whether the values of each environment are visited too. */
    ValueWalker(Outline outline, boolean visitsOverrides, BiFunction<Node, Site, Node> visitor) {
        this.outline = outline;
        this.visitsOverrides = visitsOverrides;
        this.visitor = visitor;
    }

    /** Returns the definition's own root if the visitor has changed nothing. */
    Node walk(Position top) {
        boolean sharePosition = outline.shape() == Shape.TABLE || outline.shape() == Shape.KEYS;
        List<Entry> entries = new ArrayList<>(outline.top().size());
        boolean hasChanged = false;
        for (Item item : outline.top()) {
            Position position = sharePosition ? top : top.ofField(item.key().text());
            Site site = new Site(null, item.key(), entries.size(), item.path().type(), position);
            Node value = walk(item.value(), site, true, visitsOverrides);
            hasChanged |= value != item.value();
            entries.add(new Entry(item.key(), value));
        }
        Node root = outline.definition().data().root();
        if (!hasChanged) {
            return root;
        }
        return root instanceof Sequence list ? list.with(Nodes.valuesOf(entries)) : ((Mapping) root).with(entries);
    }

    /** {@code isMember} is whether the node is a member, or a section on the way to one. */
    private Node walk(Node node, Site given, boolean isMember, boolean withOverrides) {
        BoundType bound = outline.rules().holding(given.type(), node);
        boolean isSection = isMember
                && outline.shape() != Shape.VALUES
                && bound.declared() == null
                && !node.entries().isEmpty();
        Site site = given.with(isMember && !isSection ? outline.rules().asValue(bound) : bound);
        Node result = visitor.apply(node, site);
        if (result instanceof Mapping mapping) {
            result = walkEntries(mapping, site, isSection, withOverrides);
        } else if (result instanceof Sequence list) {
            result = walkItems(list, site, withOverrides);
        }
        Overridden overridden = node.notes().overridden();
        if (overridden == null || !withOverrides) {
            return result;
        }
        Overridden walked = overridden.map(value -> walk(value, given, isMember, false));
        return walked == overridden ? result : result.withNotes(result.notes().with(walked));
    }

    private Node walkEntries(Mapping mapping, Site site, boolean isSection, boolean withOverrides) {
        Declared declared = site.type().declared();
        boolean isMap = declared != null && declared.withoutOptional() instanceof Declared.Container;
        List<Entry> entries = mapping.entries();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Position position =
                    isMap ? site.position().ofItems() : site.position().ofField(entry.name());
            Site below = new Site(site, entry.key(), i, site.type().key(entry.name()), position);
            Node value = walk(entry.value(), below, isSection, withOverrides);
            if (value != entry.value()) {
                entries = entries == mapping.entries() ? new ArrayList<>(entries) : entries;
                entries.set(i, new Entry(entry.key(), value));
            }
        }
        return entries == mapping.entries() ? mapping : mapping.with(entries);
    }

    private Node walkItems(Sequence list, Site site, boolean withOverrides) {
        List<Node> items = list.items();
        for (int i = 0; i < items.size(); i++) {
            Site below =
                    new Site(site, null, i, site.type().item(i), site.position().ofItems());
            Node value = walk(items.get(i), below, false, withOverrides);
            if (value != items.get(i)) {
                items = items == list.items() ? new ArrayList<>(items) : items;
                items.set(i, value);
            }
        }
        return items == list.items() ? list : list.with(items);
    }
}
