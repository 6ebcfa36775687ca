package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import java.util.List;
import java.util.Set;

/**
 * A definition's data, with no directive left in it.
 *
 * @param changes what each layer above the lowest was laid over
 * @param dropped the rows that {@code $where} and {@code $except} took out
 * @param droppedPaths the values and sections that {@code $except} took out of data that is no table
 */
public record Data(Node root, FileDoubts doubts, List<Change> changes, List<Entry> dropped, Set<String> droppedPaths) {
    /** A layer, and what the data would be without it and those above. */
    public record Change(Node before, Node layer) {}
}
