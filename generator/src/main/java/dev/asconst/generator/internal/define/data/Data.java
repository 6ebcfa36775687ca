package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import java.util.List;

/**
 * A definition's data, with no directive left in it.
 *
 * @param changes what each layer above the lowest was laid over
 */
public record Data(Node root, FileDoubts doubts, List<Change> changes) {
    /** A layer, and what the data would be without it and those above. */
    public record Change(Node before, Node layer) {}
}
