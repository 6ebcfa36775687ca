package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import java.util.LinkedHashSet;
import java.util.Set;

/** The paths that a definition's data has, from which to suggest one. */
final class KnownPaths {
    private KnownPaths() {}

    static Set<String> of(Outline outline) {
        Set<String> paths = new LinkedHashSet<>();
        for (Item item : outline.top()) {
            if (outline.shape() == Shape.TABLE) {
                addBelow("", item.value(), paths);
            } else if (outline.shape() != Shape.KEYS) {
                paths.add(item.key().text());
                addBelow(item.key().text() + ".", item.value(), paths);
            }
        }
        paths.add("key");
        if (outline.shape() == Shape.VALUES || outline.shape() == Shape.TREE) {
            paths.add("value");
        }
        return paths;
    }

    private static void addBelow(String prefix, Node node, Set<String> paths) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> addBelow(prefix, item, paths));
        } else if (node instanceof Node.Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                paths.add(prefix + entry.name());
                addBelow(prefix + entry.name() + ".", entry.value(), paths);
            }
        }
    }
}
