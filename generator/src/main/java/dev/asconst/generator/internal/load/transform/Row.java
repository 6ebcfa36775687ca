package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a table. Its key is null in a list that has no {@code $key}, or where the row lacks that field. */
record Row(@Nullable Scalar key, Node node) {
    /** The items of a list, or the entries of a mapping. */
    static List<Row> allIn(Node root, @Nullable LocatedText keyField) {
        List<Row> rows = new ArrayList<>();
        if (root instanceof Sequence list) {
            for (Node item : list.items()) {
                rows.add(of(item, keyField));
            }
        } else {
            ((Mapping) root).entries().forEach(entry -> rows.add(new Row(entry.key(), entry.value())));
        }
        return rows;
    }

    /** An item of a list. */
    static Row of(Node item, @Nullable LocatedText keyField) {
        return new Row(keyField != null && item.get(keyField.text()) instanceof Scalar key ? key : null, item);
    }

    /** Whether it is a single value or a list, and so no row at all. */
    boolean isStray() {
        return !node.canBeRow();
    }

    List<Entry> fields() {
        return node.entries();
    }

    @Nullable
    Node get(String field) {
        return node.get(field);
    }

    Row with(List<Entry> entries) {
        return new Row(key, Mapping.at(node, entries));
    }
}
