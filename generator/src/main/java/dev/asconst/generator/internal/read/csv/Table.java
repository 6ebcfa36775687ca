package dev.asconst.generator.internal.read.csv;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a list of mappings of rows of cells: finds the header, and holds each row against it. */
final class Table {

    private final SourceFile source;
    private final char separator;
    private final TableLayout layout;
    private final Problems problems;
    private final Map<Integer, Doubt> doubts = new HashMap<>();

    /** The start of a cure for a header that does not fit, found when one is first needed. */
    private @Nullable String otherHeader;

    /** The header, and the rows below it. */
    private List<List<Scalar>> lines = List.of();

    Table(SourceFile source, char separator, TableLayout layout, Problems problems) {
        this.layout = layout;
        this.separator = separator;
        this.source = source;
        this.problems = problems;
    }

    Map<Integer, Doubt> doubts() {
        return doubts;
    }

    /** The file's one document, or none if it is blank. */
    List<Node> of(List<List<Scalar>> all) {
        List<List<Scalar>> rows =
                all.stream().filter(row -> Headers.filled(row) > 0).toList();
        if (rows.isEmpty()) {
            return List.of();
        }
        int titles = layout.header() == null ? Headers.titleRows(rows) : 0;
        lines = rows.subList(titles, rows.size());
        List<Scalar> header = rows.get(titles);
        if (titles > 0) {
            problems.warning(
                    rows.get(0).get(0).at(),
                    "this line is treated as a title and skipped, since the header is on line "
                            + header.get(0).at().line(),
                    "to accept this, "
                            + Texts.option(
                                    "header",
                                    Integer.toString(header.get(0).at().line()))
                            + "; if this is the header, name every column in it, and put quotes around each"
                            + " cell that holds the separator");
        }
        List<List<Scalar>> data = rows.subList(titles + 1, rows.size());
        checkHeader(header, data);
        doubtSecondHeader(header, data);
        data.forEach(row -> doubtRepeatedHeader(header, row));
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
                    at.at(),
                    "the file has more than " + Sizes.MOST_PAIRS + " cells",
                    "split the file; each row adds half a cell to the count");
        }
        return limit == null;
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
                        otherHeader() + "rename one of them");
            } else if (name.isNull()) {
                data.stream()
                        .filter(row -> column < row.size() && !row.get(column).isNull())
                        .findFirst()
                        .ifPresent(row -> problems.error(
                                name.at(),
                                "column " + (column + 1) + " has values, and its header is empty",
                                row.get(column).at(),
                                "its first value is here",
                                otherHeader() + "name the column in the header, or remove its values"));
            }
        }
    }

    private Node row(List<Scalar> header, List<Scalar> cells, boolean even) {
        Scalar last = cells.get(cells.size() - 1);
        if (cells.size() > header.size() && (!even || Headers.filled(cells.subList(header.size(), cells.size())) > 0)) {
            problems.error(
                    cells.get(header.size()).at(),
                    "this row has " + cells.size() + " cells, and the header has " + header.size(),
                    otherHeader() + "put quotes around a cell that holds the separator, such as a decimal comma");
        }
        List<Entry> fields = new ArrayList<>(header.size());
        for (int i = 0; i < header.size(); i++) {
            if (i < cells.size()) {
                doubtLoneQuotes(cells.get(i));
            }
            if (!header.get(i).isNull()) {
                fields.add(new Entry(header.get(i), i < cells.size() ? cells.get(i) : Scalar.emptyAt(last)));
            }
        }
        if (!layout.fillsRows()
                && cells.size() < header.size()
                && Headers.filled(header.subList(cells.size(), header.size())) > 0) {
            problems.doubt(new Doubt(
                    Doubt.Kind.SHORT_ROW,
                    last.at(),
                    "this row has " + Texts.count(cells.size(), "cell") + ", and the header has " + header.size()
                            + ", so the rest are read as empty",
                    "add the separators that are missing; or remove the line, if it is "
                            + "not a row; if rows may end early, "
                            + Texts.option("empty", "['']")));
        }
        return new Mapping(source, cells.get(0).offset(), fields, Notes.NONE);
    }

    private String otherHeader() {
        if (otherHeader == null) {
            otherHeader = Headers.cureFor(lines.get(Headers.likeliest(lines)), lines.get(0));
        }
        return otherHeader;
    }

    private void doubtSecondHeader(List<Scalar> header, List<List<Scalar>> data) {
        Scalar cell = Headers.secondHeader(header, data);
        if (cell != null) {
            String column = header.get(data.get(0).indexOf(cell)).text();
            doubts.put(
                    cell.offset(),
                    new Doubt(
                            Doubt.Kind.SECOND_HEADER,
                            cell.at(),
                            "this row has words above columns of numbers, so it looks like a second header; "
                                    + "it is read as data",
                            "drop it with $except: {" + Texts.yamlKey(column) + ": " + Texts.yamlKey(cell.text())
                                    + "}; or to take its names, "
                                    + Texts.option(
                                            "header",
                                            Integer.toString(
                                                    data.get(0).get(0).at().line()))
                                    + "; if it is data, declare the field in $types as string"));
        }
    }

    /** Files that were joined, and printed reports, have their header again further down. */
    private void doubtRepeatedHeader(List<Scalar> header, List<Scalar> row) {
        boolean same = header.size() > 1 && row.size() == header.size();
        for (int i = 0; same && i < row.size(); i++) {
            same = row.get(i).text().equals(header.get(i).text());
        }
        if (same) {
            String name = Texts.yamlKey(header.get(0).text());
            Scalar cell = row.get(0);
            doubts.put(
                    cell.offset(),
                    new Doubt(
                            Doubt.Kind.REPEATED_HEADER,
                            cell.at(),
                            "this row repeats the header, and is read as data",
                            "drop it with $except: {" + name + ": " + name + "}"));
        }
    }

    /** Two cells that are each one quote make a single cell of all that lies between them. */
    private void doubtLoneQuotes(Scalar cell) {
        String text = cell.text();
        if (text.length() > 2
                && isEdge(text.charAt(0))
                && isEdge(text.charAt(text.length() - 1))
                && text.indexOf('\n') >= 0
                && text.indexOf(separator) >= 0
                && !(text.startsWith("\n") && text.endsWith("\n"))) {
            doubts.put(
                    cell.offset(),
                    new Doubt(
                            Doubt.Kind.LONE_QUOTES,
                            cell.at(),
                            "this quote opens a cell that ends on a later line, "
                                    + "so the rows between are part of its text",
                            "if the cell is just one quote character, write four: \"\"\"\"; if the text is meant, "
                                    + "declare the field in $types as string"));
        }
    }

    private boolean isEdge(char c) {
        return c == separator || c == '\n';
    }
}
