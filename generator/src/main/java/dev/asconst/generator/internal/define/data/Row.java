package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a table. Its key is null in a list that has no {@code $key}, or where the row lacks that field. */
record Row(@Nullable Scalar key, Node node) {
    List<Entry> fields() {
        return node instanceof Mapping mapping ? mapping.entries() : List.of();
    }

    @Nullable
    Node get(String field) {
        return node instanceof Mapping mapping ? mapping.get(field) : null;
    }

    Row with(List<Entry> entries) {
        return new Row(key, Mapping.at(node, entries));
    }
}
