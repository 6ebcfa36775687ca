package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.yaml.Node;
import java.util.List;

/** An entry of a definition: a top-level key, a row, or a tree's leaf with its dotted path as key. */
public record Item(Node.Scalar key, Node value, Doc doc, Position position) {
    /** A row's fields; none if it is empty. */
    public List<Node.Entry> fields() {
        return value instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    }
}
