package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import java.util.List;

/**
 * A definition's data, with no directive left in it.
 *
 * @param changes what each layer above the lowest was laid over
 * @param dropped the rows that {@code $where} and {@code $except} took out
 */
public record Data(Node root, FileDoubts doubts, List<Change> changes, List<Entry> dropped) {
    /** A layer, and what the data would be without it and those above. */
    public record Change(Node before, Node layer) {}
}
