package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Paths such as name.en, which lead into a field of a row. */
public final class RowPaths {
    private RowPaths() {}

    /** The value at this path in a row, or null. */
    public static @Nullable Node find(Node row, String path) {
        return DataPath.of(path).find(row, Node::get, found -> true);
    }

    /** The field that a path leads into; or the path itself, if it is a field or leads nowhere. */
    public static LocatedText fieldOf(List<Node> rows, LocatedText path) {
        for (String head : DataPath.of(path.text()).heads()) {
            if (rows.stream().anyMatch(row -> row.get(head) != null && find(row, path.text()) != null)) {
                return new LocatedText(head, path.at());
            }
        }
        return path;
    }

    /** The columns one step inside the fields of these rows, each called by its path. */
    public static List<Column> innerColumns(List<Node> rows) {
        List<Node> flattened = new ArrayList<>();
        for (Node row : rows) {
            List<Entry> cells = new ArrayList<>();
            for (Entry field : row.entries()) {
                for (Entry inner : field.value().entries()) {
                    LocatedText path = new LocatedText(
                            field.name() + "." + inner.name(), inner.key().at());
                    cells.add(new Entry(Scalar.of(path), inner.value()));
                }
            }
            flattened.add(Mapping.at(row, cells));
        }
        return Column.of(flattened);
    }
}
