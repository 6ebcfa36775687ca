package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import java.util.List;

/**
 * A definition's data, with no directive left in it.
 *
 * @param replacements the values of a lower layer that a higher one replaced
 */
public record Data(Node root, FileDoubts doubts, List<Replacement> replacements) {
    /** A value that was replaced, with the keys that lead to it. */
    public record Replacement(List<String> path, Node lower, Node upper) {}
}
