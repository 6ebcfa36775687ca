package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.read.csv.ColumnNames;
import dev.asconst.generator.internal.read.csv.Headers;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cure for a field that no row has, where an option of {@code $from} would give it. */
public final class HeaderAdvice {
    private static final int ROWS_SEARCHED = 50;

    private HeaderAdvice() {}

    /** Returns null if no option would. */
    public static @Nullable String cure(Node data, String field) {
        List<Node> rows = data.items();
        for (Node row : rows.subList(0, Math.min(rows.size(), ROWS_SEARCHED))) {
            for (Entry cell : row.entries()) {
                if (cell.key().spelling() != Node.Spelling.CELL) {
                    return null;
                }
                if (((Mapping) row).entries().size() == 1 && cell.name().contains("|")) {
                    return "the header is one column here; if | separates the columns, add the line sep=|"
                            + " at the top of the file";
                }
                if (((Mapping) row).entries().size() == 1 && hasPart(cell.name(), field)) {
                    return "the header is one column here, since a TSV file is split at tabs only: "
                            + Texts.option("format", "csv");
                }
                if (cell.value() instanceof Scalar text && text.text().equals(field)) {
                    return Headers.cureAt(row);
                }
            }
        }
        return withoutHeader(data);
    }

    /** The cure for a table whose header looks like a row; else null. */
    public static @Nullable String withoutHeader(Node data) {
        List<Node> rows = data.items().subList(0, Math.min(data.items().size(), ROWS_SEARCHED));
        List<Scalar> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).entries().stream().map(Entry::key).toList();
        if (header.isEmpty()
                || !header.stream().allMatch(name -> name.notation().isTable())) {
            return null;
        }
        List<List<Scalar>> cells = rows.stream()
                .map(row -> Nodes.only(Scalar.class, row.children()))
                .toList();
        return Headers.valueAmong(header, cells) == null ? null : ColumnNames.cureWithoutHeader(cells);
    }

    private static boolean hasPart(String text, String field) {
        return Stream.of(text.split("[,;\t]"))
                        .anyMatch(part -> part.replace("\"", "").strip().equals(field))
                && !text.equals(field);
    }
}
