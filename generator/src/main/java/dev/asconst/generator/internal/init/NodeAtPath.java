package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A value, and its path as {@code $types} and {@code $names} spell it. */
record NodeAtPath(String path, Node node) {
    /** Visits all that is below a node, whose own path is given. */
    static void forEach(Node node, String path, Consumer<NodeAtPath> action) {
        String prefix = path.isEmpty() ? "" : path + ".";
        for (Entry entry : node.entries()) {
            String entryPath = prefix + entry.name();

            action.accept(new NodeAtPath(entryPath, entry.value()));
            forEach(entry.value(), entryPath, action);
        }
        for (Node item : node.items()) {
            action.accept(new NodeAtPath(prefix + "*", item));
            forEach(item, prefix + "*", action);
        }
    }

    /** Visits the single values below a node that are not empty. */
    static void forEachValue(Node node, BiConsumer<String, Scalar> action) {
        forEach(node, "", each -> {
            if (each.node instanceof Scalar value && !value.isNull()) {
                action.accept(each.path, value);
            }
        });
    }
}
