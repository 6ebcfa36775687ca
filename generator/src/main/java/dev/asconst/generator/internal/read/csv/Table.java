package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.node.Sizes;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a list of mappings of rows of cells: finds the header, and holds each row against it. */
final class Table {
    private static final int MOST_TITLE_ROWS = 10;

    private final SourceFile source;
    private final Problems problems;

    Table(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** The file's one document, or none if it is blank. */
    List<Node> of(List<List<Scalar>> all) {
        List<List<Scalar>> rows = all.stream().filter(row -> filled(row) > 0).toList();
        if (rows.isEmpty()) {
            return List.of();
        }
        int titles = titleRows(rows);
        List<Scalar> header = rows.get(titles);
        if (titles > 0) {
            problems.warning(
                    rows.get(0).get(0).at(),
                    "this is taken for a title and skipped, since the header is on line "
                            + header.get(0).at().line(),
                    "remove the lines above the header; if this is the header, name every column in it");
        }
        List<List<Scalar>> data = rows.subList(titles + 1, rows.size());
        checkHeader(header, data);
        // Spreadsheets pad every row alike. One row that is longer than the rest has more likely a separator too many.
        boolean even = data.stream().allMatch(row -> row.size() == data.get(0).size());
        if (!fits((long) header.size() * data.size(), 0, header.get(0), problems)) {
            return List.of();
        }
        return List.of(new Sequence(
                source,
                header.get(0).offset(),
                data.stream().map(row -> row(header, row, even)).toList(),
                Notes.NONE));
    }

    /** Whether so many are within the limit. If not, that is reported at a cell. */
    static boolean fits(long cells, int rows, Scalar at, Problems problems) {
        String limit = Sizes.exceeded(2 * cells + rows, 0);
        if (limit != null) {
            problems.error(
                    at.at(), "the file has more than " + limit + ", of which each cell is two", "split the file");
        }
        return limit == null;
    }

    /** A title has one cell, or is narrower than the table and stands apart from it. */
    private static int titleRows(List<List<Scalar>> rows) {
        for (int i = 0; i < Math.min(rows.size() - 1, MOST_TITLE_ROWS); i++) {
            List<Scalar> row = rows.get(i);
            List<Scalar> next = rows.get(i + 1);
            boolean apart =
                    next.get(0).at().line() > row.get(row.size() - 1).at().line() + 1
                            && filled(next) > filled(row)
                            && looksLikeHeader(next);
            if (filled(row) > 1 && !apart) {
                // With two cells, the second a number, this is more likely a row with a decimal comma.
                return looksLikeHeader(row) || filled(row) > 2 ? i : 0;
            }
        }
        return 0;
    }

    private static boolean looksLikeHeader(List<Scalar> row) {
        return row.stream().allMatch(cell -> cell.kind() == ScalarKind.STRING || cell.isNull());
    }

    private static long filled(List<Scalar> row) {
        return row.stream().filter(cell -> !cell.isNull()).count();
    }

    private void checkHeader(List<Scalar> header, List<List<Scalar>> data) {
        Map<String, Scalar> names = new HashMap<>();
        for (int i = 0; i < header.size(); i++) {
            Scalar name = header.get(i);
            int column = i;
            Scalar earlier = name.isNull() ? null : names.putIfAbsent(name.text(), name);
            if (earlier != null) {
                problems.clash(
                        name.at(),
                        "the header has the column " + name.describe() + " twice",
                        earlier.at(),
                        "rename one of them");
            } else if (name.isNull()) {
                data.stream()
                        .filter(row -> column < row.size() && !row.get(column).isNull())
                        .findFirst()
                        .ifPresent(row -> problems.clash(
                                name.at(),
                                "column " + (column + 1) + " has values, and its header is empty",
                                row.get(column).at(),
                                "name the column in the header, or remove its values"));
            }
        }
    }

    private Node row(List<Scalar> header, List<Scalar> cells, boolean even) {
        Scalar last = cells.get(cells.size() - 1);
        if (cells.size() > header.size() && (!even || filled(cells.subList(header.size(), cells.size())) > 0)) {
            problems.error(
                    cells.get(header.size()).at(),
                    "this row has " + cells.size() + " cells, and the header has " + header.size(),
                    "put quotes around a cell that holds the separator, such as a decimal comma; or, "
                            + "if the first line is a title, remove it");
        }
        List<Entry> fields = new ArrayList<>(header.size());
        for (int i = 0; i < header.size(); i++) {
            if (!header.get(i).isNull()) {
                fields.add(new Entry(header.get(i), i < cells.size() ? cells.get(i) : Scalar.emptyAt(last)));
            }
        }
        if (cells.size() < header.size() && filled(header.subList(cells.size(), header.size())) > 0) {
            problems.doubt(new Doubt(
                    "short row",
                    last.at(),
                    "this row has " + Texts.count(cells.size(), "cell") + ", and the header has " + header.size()
                            + ", so the rest are read as empty",
                    "add the separators that are missing; or remove the line, if it is no row"));
        }
        return new Mapping(source, cells.get(0).offset(), fields, Notes.NONE);
    }
}
