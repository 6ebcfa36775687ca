package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a list of mappings of rows of cells: finds the columns' names, and holds each row against them. */
final class Table {
    /** From this many rows that are too long, one error blames the header. */
    private static final int MAX_LONG_ROWS = 3;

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
            return new DataFile(source, List.of());
        }
        int titles = titlesIn(filled);
        List<Scalar> header = layout.hasHeader() ? filled.get(titles) : null;
        List<List<Scalar>> below = filled.subList(header == null ? titles : titles + 1, filled.size());
        TableLayout.Columns given = layout.columns();
        int width = given == null
                ? Headers.usedWidth(filled.get(titles))
                : given.names().size();
        Map<Boolean, List<List<Scalar>>> bySkipped = below.stream()
                .collect(
                        Collectors.partitioningBy(new SkippedLines(header, below, width, layout.fillsRows())::include));
        List<List<Scalar>> data = bySkipped.getOrDefault(false, List.of());
        if (header == null && data.isEmpty()) {
            return new DataFile(source, List.of());
        }
        List<Scalar> first = header == null ? data.get(0) : header;
        ColumnNames columns = new ColumnNames(first, data, layout, problems);
        List<Scalar> names = columns.check();
        if (names == null || !fits((long) names.size() * data.size(), 0, first.get(0), problems)) {
            return new DataFile(source, List.of());
        }
        checkLongRows(names.size(), data, columns);
        if (header != null) {
            markSecondHeader(header, names, data);
        }
        CellFindings findings = new CellFindings(data, separator);
        NodeMetadata metadata = NodeMetadata.NONE.withFinding(doubtfulTitle(filled.subList(0, titles), first, data));
        return new DataFile(
                source,
                List.of(new Sequence(source, first.get(0).offset(), rows(names, data, findings), metadata)),
                rows(names, bySkipped.getOrDefault(true, List.of()), findings));
    }

    private int titlesIn(List<List<Scalar>> lines) {
        TableLayout.Columns columns = layout.columns();
        boolean isKnown = layout.header() != null
                || (columns != null && columns.names().size() == lines.get(0).size());
        return isKnown ? 0 : Headers.titleRows(lines);
    }

    /**
     * What looks like a title may be a header that lacks names, and the first row would then be lost. The finding is on
     * the list, which is a value only under {@code $shape: list}: elsewhere {@code $key} confirms the header.
     */
    private @Nullable Finding doubtfulTitle(List<List<Scalar>> titles, List<Scalar> header, List<List<Scalar>> data) {
        if (layout.header() == null && SkippedLines.startsLikeRemark(header.get(0))) {
            Location start = header.get(0).at();
            String fix = Texts.option("header", "NUMBER") + ", with the line that names the columns";
            return new Finding(Finding.Excuse.NONE, start, "this line may be a remark, or the header", fix);
        }
        if (titles.isEmpty() || layout.columns() != null) {
            return null;
        }
        List<Scalar> last = titles.get(titles.size() - 1);
        if (SkippedLines.isSentence(last) || Headers.standApart(last, header) || Headers.isSure(header, data)) {
            return null;
        }
        Location at = last.get(0).at();
        return new Finding(
                Finding.Excuse.NONE,
                at,
                "this line may be a title, or a header that lacks some names",
                "if it is a title, "
                        + Texts.option(
                                "header", Integer.toString(header.get(0).at().line())) + "; else header: " + at.line()
                        + ", and name every column with columns");
    }

    private static void markSecondHeader(List<Scalar> header, List<Scalar> names, List<List<Scalar>> data) {
        for (Scalar word : Headers.secondHeader(header, data)) {
            int column = data.get(0).indexOf(word);
            if (column < names.size() && !names.get(column).isNull()) {
                data.get(0).set(column, word.withFinding(CellFindings.secondHeader(names.get(column), word)));
                return;
            }
        }
    }

    /** Whether so many are within the limit. If not, that is reported at a cell. */
    static boolean fits(long cells, int rows, Scalar at, Problems problems) {
        String limit = SizeLimits.exceeded(2 * cells + rows, 0);
        if (limit != null) {
            problems.error(
                    at.at(),
                    "the file has more than " + SizeLimits.MAX_PAIRS + " cells",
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
        String fix = "put quotes around a cell that holds the separator, such as a decimal comma";
        if (longer.size() > MAX_LONG_ROWS) {
            problems.error(
                    longer.get(0).get(width).at(),
                    Texts.count(longer.size(), "row") + " have more cells than the " + width + " of " + namer()
                            + ", and this is the first",
                    "if names are missing, " + columns.naming() + "; else " + fix + columns.otherHeader());
            return;
        }
        for (List<Scalar> row : longer) {
            problems.error(
                    row.get(width).at(),
                    "this row has " + row.size() + " cells, and " + namer() + " has " + width,
                    fix + "; if it is a column, " + columns.naming() + columns.otherHeader());
        }
    }

    private List<Node> rows(List<Scalar> names, List<List<Scalar>> lines, CellFindings findings) {
        int width = Headers.usedWidth(names);
        List<Node> rows = new ArrayList<>(lines.size());
        for (List<Scalar> cells : lines) {
            Scalar last = cells.get(cells.size() - 1);
            Finding isShort = cells.size() < width && !layout.fillsRows() ? shortRow(cells, names.size()) : null;
            List<Entry> fields = new ArrayList<>(names.size());
            for (int i = 0; i < names.size(); i++) {
                Scalar cell = i < cells.size() ? cells.get(i) : Scalar.emptyAt(last);
                // Any separator may be the missing one, so only the first cell is surely in its place.
                Finding finding = isShort != null && i > 0 ? isShort : findings.in(cell);
                if (i == 0 && isShort == null && SkippedLines.startsLikeRemark(cell)) {
                    finding = CellFindings.remark(names.get(i), cell);
                }
                if (!names.get(i).isNull()) {
                    fields.add(new Entry(names.get(i), finding == null ? cell : cell.withFinding(finding)));
                }
            }
            rows.add(new Mapping(source, cells.get(0).offset(), fields, NodeMetadata.NONE));
        }
        return rows;
    }

    private Finding shortRow(List<Scalar> cells, int width) {
        return new Finding(
                Finding.Excuse.NONE,
                cells.get(cells.size() - 1).at(),
                "this row has " + Texts.count(cells.size(), "cell") + ", and " + namer() + " has " + width,
                "if rows may end early, " + Texts.option("empty", "['']") + "; if it is no row, drop it with $except; "
                        + "else give its fields their values in the definition");
    }

    private String namer() {
        return layout.columns() == null ? "the header" : "the option columns";
    }
}
