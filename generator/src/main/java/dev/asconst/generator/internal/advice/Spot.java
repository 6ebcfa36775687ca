package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Sequence;
import java.util.List;
import java.util.function.Consumer;

/** A key or a value, and its path as {@code $types} and {@code $names} spell it. */
record Spot(String path, Node node, boolean isKey) {
    /** Visits all that is below a node, whose own path is given. */
    static void forEach(Node node, String path, Consumer<Spot> action) {
        String prefix = path.isEmpty() ? "" : path + ".";
        for (Entry entry : Cells.entriesOf(node)) {
            String own = prefix + entry.name();
            action.accept(new Spot(own, entry.key(), true));
            action.accept(new Spot(own, entry.value(), false));
            forEach(entry.value(), own, action);
        }
        for (Node item : node instanceof Sequence list ? list.items() : List.<Node>of()) {
            action.accept(new Spot(prefix + "*", item, false));
            forEach(item, prefix + "*", action);
        }
    }
}
