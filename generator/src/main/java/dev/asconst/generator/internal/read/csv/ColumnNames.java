package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns, from its header or from the option {@code columns}, and the fixes for bad ones. */
public final class ColumnNames {
    private static final int MAX_SHOWN = 20;

    private final List<Scalar> first;
    private final List<List<Scalar>> data;
    private final TableLayout layout;
    private final Problems problems;

    /** {@code first} is the header, or the first row of a table that has none. */
    ColumnNames(List<Scalar> first, List<List<Scalar>> data, TableLayout layout, Problems problems) {
        this.first = first;
        this.data = data;
        this.layout = layout;
        this.problems = problems;
    }

    /** A name for each column, or an empty value for one that is left out. Returns null if they are not the table's. */
    @Nullable
    List<Scalar> check() {
        TableLayout.Columns columns = layout.columns();
        if (columns == null) {
            if (!isRow()) {
                checkHeader();
            }
            return first;
        }
        List<LocatedText> given = columns.names();
        // A header may lack the name of a column that every row has.
        int least = Math.max(
                Headers.usedWidth(first),
                data.stream().mapToInt(Headers::usedWidth).min().orElse(0));
        int most = width();
        if (given.size() < least || given.size() > most) {
            int width = given.size() < least ? least : most;
            problems.error(
                    given.get(Math.min(width, given.size() - 1)).at(),
                    "columns has " + Texts.count(given.size(), "name") + ", and the table has "
                            + Texts.count(width, "column"),
                    first.get(0).at(),
                    "the table starts here",
                    "give one name for each column, in order; a ~ leaves one out");
            return null;
        }
        checkFirstLine(given);
        List<Scalar> names = new ArrayList<>();
        for (LocatedText name : given) {
            int i = names.size();
            if (name.text().equals(TableLayout.LEFT_OUT)) {
                names.add(Scalar.emptyAt(first.get(0)));
            } else if (i < first.size() && first.get(i).text().equals(name.text())) {
                names.add(first.get(i));
            } else {
                names.add(Scalar.of(name));
            }
        }
        return names;
    }

    /** Reports a first line that looks like a row, unless the option {@code header} says what it is. */
    private boolean isRow() {
        Scalar value = layout.header() == null ? Headers.valueAmong(first, data) : null;
        if (value != null) {
            reportUnsure(value.describe() + " looks like a value");
        }
        return value != null;
    }

    private void reportUnsure(String evidence) {
        Location start = first.get(0).at();
        boolean isAtTop = start.file().text().substring(0, start.offset()).matches("(?i)\\s*+(sep=.\n)?");
        String asRow = isAtTop ? "none" : Integer.toString(start.line() - 1);
        problems.error(
                start,
                "this line may be a row, and not the header, since " + evidence,
                "if it is the header, " + Texts.option("header", Integer.toString(start.line()))
                        + "; if it is a row, header: " + asRow
                        + (layout.columns() == null
                                ? ", columns: " + asYaml(completed(List.of(), all(), width()))
                                : ""));
    }

    /**
     * Checks the first line under {@code columns}, whose names would hide that it is a row or that its columns have
     * moved.
     */
    private void checkFirstLine(List<LocatedText> given) {
        List<String> cells = first.stream().map(Scalar::text).toList();
        Set<String> names = cells.stream().map(Characters::fold).collect(Collectors.toSet());
        long same = given.stream()
                .filter(name -> names.contains(Characters.fold(name.text())))
                .count();
        if (!layout.hasHeader()) {
            if (same * 2 > given.size()) {
                problems.error(
                        first.get(0).at(),
                        "this line has the names of the columns, and would be read as a row",
                        "remove header: none");
            }
            return;
        }
        if (!hasMovedColumn(given, cells) && !isRow() && same == 0 && layout.header() == null) {
            reportUnsure("it has none of the names in columns");
        }
    }

    /** Reports each name that the header has in another place. */
    private boolean hasMovedColumn(List<LocatedText> given, List<String> cells) {
        int errors = problems.errorCount();
        for (int i = 0; i < given.size() && given.size() <= cells.size(); i++) {
            LocatedText name = given.get(i);
            int place = cells.indexOf(name.text());
            if (place >= 0 && !cells.get(i).equals(name.text()) && !name.text().equals(TableLayout.LEFT_OUT)) {
                problems.error(
                        name.at(),
                        "this names column " + (i + 1) + ", and the header has " + Texts.quote(name.text())
                                + " as column " + (place + 1),
                        "put the names in the header's order; or if this is meant, "
                                + "choose a name that the header does not have");
            }
        }
        return problems.errorCount() > errors;
    }

    private void checkHeader() {
        Map<String, Scalar> names = new HashMap<>();
        for (int i = 0; i < first.size(); i++) {
            Scalar name = first.get(i);
            Scalar earlier = name.isNull() ? null : names.putIfAbsent(name.text(), name);
            Scalar value = name.isNull() ? firstValue(data, i) : null;
            if (earlier != null) {
                problems.clash(
                        name.at(),
                        "the header has the column " + name.describe() + " twice",
                        earlier.at(),
                        naming() + otherHeader());
            } else if (value != null) {
                problems.error(
                        name.at(),
                        "column " + (i + 1) + " has values, and its header is empty",
                        value.at(),
                        "its first value is here",
                        naming() + otherHeader());
            }
        }
    }

    /** The hint about {@code header} to add to a fix, for a problem that a title in the header's place would cause. */
    String otherHeader() {
        return "; if the header is not on line " + first.get(0).at().line() + ", give its line as header: NUMBER";
    }

    /** The fix that names every column. */
    String naming() {
        if (layout.columns() != null) {
            return "add its name to columns";
        }
        return Texts.option("columns", asYaml(completed(first, data, width()))) + ", where a ~ leaves a column out";
    }

    /** The fix for a table whose first line is a row. */
    public static String fixWithoutHeader(List<List<Scalar>> rows) {
        int width = widthOf(rows);
        String empty = rows.stream().anyMatch(row -> row.size() < width) ? ", empty: ['']" : "";
        return "if the file has no header, "
                + Texts.option("header", "none, columns: " + asYaml(completed(List.of(), rows, width)) + empty);
    }

    /**
     * A header's names, where a column with none or with an earlier one's is called column1 and so on, or left out if
     * empty.
     */
    public static List<String> completed(List<Scalar> header, List<List<Scalar>> data, int width) {
        Set<String> all = header.stream().map(Scalar::text).collect(Collectors.toSet());
        Set<String> used = new HashSet<>(Set.of(""));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String name = i < header.size() ? header.get(i).text() : "";
            if (!used.add(name) || name.equals(TableLayout.LEFT_OUT)) {
                name = firstValue(data, i) == null ? TableLayout.LEFT_OUT : ofPosition(i);
                while (all.contains(name) && !name.equals(TableLayout.LEFT_OUT)) {
                    name += "x";
                }
            }
            names.add(name);
        }
        return names;
    }

    /** The name of a column by its index, which is column1 for the first. */
    public static String ofPosition(int index) {
        return "column" + (index + 1);
    }

    public static String inYaml(String name) {
        return name.equals(TableLayout.LEFT_OUT) ? name : Texts.yamlKey(name);
    }

    private static String asYaml(List<String> names) {
        String more = names.size() > MAX_SHOWN ? ", ... " + Texts.number(names.size()) + " in all]" : "]";
        return names.stream().limit(MAX_SHOWN).map(ColumnNames::inYaml).collect(Collectors.joining(", ", "[", more));
    }

    private List<List<Scalar>> all() {
        return Stream.concat(Stream.of(first), data.stream()).toList();
    }

    private int width() {
        return Math.max(first.size(), widthOf(data));
    }

    private static int widthOf(List<List<Scalar>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    private static @Nullable Scalar firstValue(List<List<Scalar>> rows, int column) {
        for (List<Scalar> row : rows) {
            if (column < row.size() && !row.get(column).isNull()) {
                return row.get(column);
            }
        }
        return null;
    }
}
