package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.Sizes;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a list of mappings of rows of cells: finds the columns' names, and holds each row against them. */
final class Table {
    /** More rows than these that are too long have one cause, which is the header's. */
    private static final int MOST_LONG_ROWS = 3;

    private final SourceFile source;
    private final char separator;
    private final TableLayout layout;
    private final Problems problems;

    Table(SourceFile source, char separator, TableLayout layout, Problems problems) {
        this.source = source;
        this.separator = separator;
        this.layout = layout;
        this.problems = problems;
    }

    /** A file of one document, or of none if it is blank or has a fault. */
    DataFile of(List<List<Scalar>> all) {
        List<List<Scalar>> filled =
                all.stream().filter(row -> Headers.filled(row) > 0).toList();
        if (filled.isEmpty()) {
            return new DataFile(source, List.of(), Map.of());
        }
        List<List<Scalar>> lines = withoutTitles(filled);
        List<List<Scalar>> data = lines.subList(layout.hasHeader() ? 1 : 0, lines.size());
        ColumnNames columns = new ColumnNames(lines, layout, problems);
        List<Scalar> names = columns.check(data);
        Scalar start = lines.get(0).get(0);
        if (names == null || !fits((long) names.size() * data.size(), 0, start, problems)) {
            return new DataFile(source, List.of(), Map.of());
        }
        checkLongRows(names.size(), data, columns);
        TableDoubts doubts = new TableDoubts(names, data, separator);
        if (layout.hasHeader()) {
            doubts.findHeaders(lines.get(0));
        }
        List<Node> rows = data.stream().map(row -> row(names, row)).toList();
        return new DataFile(source, List.of(new Sequence(source, start.offset(), rows, Notes.NONE)), doubts.all());
    }

    private List<List<Scalar>> withoutTitles(List<List<Scalar>> rows) {
        TableLayout.Columns columns = layout.columns();
        boolean isKnown = layout.header() != null
                || (columns != null && columns.names().size() == rows.get(0).size());
        int titles = isKnown ? 0 : Headers.titleRows(rows);
        if (titles > 0) {
            int line = rows.get(titles).get(0).at().line();
            problems.warning(
                    rows.get(0).get(0).at(),
                    "this line is treated as a title and skipped, since the header is on line " + line,
                    "to accept this, " + Texts.option("header", Integer.toString(line))
                            + "; if this is the header, name every column with the option columns, "
                            + "and put quotes around each"
                            + " cell that holds the separator");
        }
        return rows.subList(titles, rows.size());
    }

    /** Whether so many are within the limit. If not, that is reported at a cell. */
    static boolean fits(long cells, int rows, Scalar at, Problems problems) {
        String limit = Sizes.exceeded(2 * cells + rows, 0);
        if (limit != null) {
            problems.error(
                    at.at(),
                    "the file has more than " + Sizes.MOST_PAIRS + " cells",
                    "split the file; each row adds half a cell to the count");
        }
        return limit == null;
    }

    private void checkLongRows(int width, List<List<Scalar>> data, ColumnNames columns) {
        // Spreadsheets pad every row alike. One row that is longer than the rest has more likely a separator too many.
        boolean even = data.stream().allMatch(row -> row.size() == data.get(0).size());
        List<List<Scalar>> longer = data.stream()
                .filter(row -> row.size() > width && (!even || Headers.usedWidth(row) > width))
                .toList();
        String cure = "put quotes around a cell that holds the separator, such as a decimal comma";
        if (longer.size() > MOST_LONG_ROWS) {
            problems.error(
                    longer.get(0).get(width).at(),
                    Texts.count(longer.size(), "row") + " have more cells than the " + width + " of " + namer()
                            + ", and this is the first",
                    columns.otherHeader() + "if names are missing, " + columns.naming() + "; else " + cure);
            return;
        }
        for (List<Scalar> row : longer) {
            problems.error(
                    row.get(width).at(),
                    "this row has " + row.size() + " cells, and " + namer() + " has " + width,
                    columns.otherHeader() + cure + "; if it is a column, " + columns.naming());
        }
    }

    private Node row(List<Scalar> names, List<Scalar> cells) {
        Scalar last = cells.get(cells.size() - 1);
        List<Entry> fields = new ArrayList<>(names.size());
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isNull()) {
                fields.add(new Entry(names.get(i), i < cells.size() ? cells.get(i) : Scalar.emptyAt(last)));
            }
        }
        if (!layout.fillsRows() && cells.size() < Headers.usedWidth(names)) {
            problems.doubt(new Doubt(
                    Doubt.Kind.SHORT_ROW,
                    last.at(),
                    "this row has " + Texts.count(cells.size(), "cell") + ", and " + namer() + " has " + names.size()
                            + ", so the rest are read as empty",
                    "add the separators that are missing; or remove the line, if it is not a row; "
                            + "if rows may end early, "
                            + Texts.option("empty", "['']")));
        }
        return new Mapping(source, cells.get(0).offset(), fields, Notes.NONE);
    }

    private String namer() {
        return layout.columns() == null ? "the header" : "the option columns";
    }
}
