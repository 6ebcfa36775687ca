package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.ColumnNames;
import dev.asconst.generator.internal.read.csv.CsvSample;
import dev.asconst.generator.internal.read.csv.Headers;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes the options that say where a table's header is, what its columns are called, and whether rows end early. */
final class TableOptions {
    private final CsvSample table;
    private final Proposal proposal;
    private final Location start;

    TableOptions(CsvSample table, Proposal proposal) {
        this.table = table;
        this.proposal = proposal;
        start = table.header().get(0).at();
    }

    /** Returns null after reporting a table whose columns cannot be told. */
    @Nullable
    TableLayout judge(Problems problems) {
        if (table.header().size() == 1 && table.header().get(0).text().matches("(?s).*[,;|^].*")) {
            problems.error(
                    start,
                    "this line is read as one column, so the table has another separator than its format allows",
                    "save it as .csv with commas or semicolons, or as .tsv with tabs");
            return null;
        }
        Scalar value = Headers.valueAmong(table.header(), table.rows());
        if (value == null) {
            return new TableLayout(header(), columns(), fillsRows());
        }
        String evidence = Texts.quote(value.text()) + " looks like a value";
        List<List<Scalar>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows());
        if (table.rows().stream().anyMatch(row -> row.size() > table.header().size())) {
            problems.error(
                    start,
                    "the file seems to have no header, since " + evidence
                            + ", and its rows differ in length, so its columns cannot be told",
                    "add a first line that names the columns; or write the definition by hand: "
                            + ColumnNames.fixWithoutHeader(rows));
            return null;
        }
        // No option skips lines and has no header, so the last of them stands in for one.
        boolean isFirst = table.lineAbove() == 0;
        proposal.guess(ProposalLine.option(
                FromOption.HEADER,
                isFirst ? "none" : Integer.toString(table.lineAbove()),
                "Line " + table.headerLine() + " is read as a row, and not as names, since " + evidence + "."));
        if (!isFirst) {
            proposal.note("Left out: " + Texts.count(table.lineAbove(), "line") + " above the first row.");
        }
        return new TableLayout(
                new TableLayout.Header(table.lineAbove(), start),
                named(
                        ColumnNames.completed(List.of(), rows, table.header().size()),
                        "Give the columns better names here. The lines below need no change."),
                fillsRows());
    }

    private TableLayout.@Nullable Header header() {
        int line = table.headerLine();
        if (table.lineAbove() > 0) {
            proposal.add(
                    ProposalLine.option(FromOption.HEADER, Integer.toString(line), "This line names the columns."));
            proposal.note("Left out: " + Texts.count(line - 1, "line") + " above the header. Check that line " + line
                    + " names the columns, and is not a row.");
            return new TableLayout.Header(line, start);
        }
        if (!Headers.isSure(table.header(), table.rows())) {
            proposal.note("Check that line " + line + ", which starts with "
                    + Texts.quote(table.header().get(0).text())
                    + ", names the columns. If it is a title, give $from the header's line; "
                    + "if it is a row, add header: none and columns.");
        }
        return null;
    }

    /** Proposes {@code columns}. Returns null if the header's names will do. */
    private TableLayout.@Nullable Columns columns() {
        List<Scalar> header = table.header();
        List<String> names = ColumnNames.completed(header, table.rows(), header.size());
        List<String> changes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (i == 0 && names.size() > 1 && isIndex()) {
                names.set(0, TableLayout.LEFT_OUT);
                changes.add("Column 1 only counts the rows, and is left out.");
            } else if (!names.get(i).equals(header.get(i).text())
                    && !(header.get(i).isNull() && names.get(i).equals(TableLayout.LEFT_OUT))) {
                changes.add("Column " + (i + 1) + " has no name of its own, and is "
                        + (names.get(i).equals(TableLayout.LEFT_OUT) ? "empty." : "called " + names.get(i) + "."));
            }
        }
        if (changes.isEmpty()) {
            return null;
        }
        changes.forEach(proposal::note);
        return named(
                names,
                changes.size() == 1 ? changes.get(0) : "The header does not give each column a name of its own.");
    }

    /** Whether the first column only counts the rows, as pandas does from 0 and R from 1. */
    private boolean isIndex() {
        if (!table.header().get(0).text().matches("|Unnamed: 0") || table.rows().isEmpty()) {
            return false;
        }
        int first = table.rows().get(0).get(0).text().equals("1") ? 1 : 0;
        return IntStream.range(0, table.rows().size())
                .allMatch(i -> table.rows().get(i).get(0).text().equals(Integer.toString(first + i)));
    }

    private TableLayout.Columns named(List<String> names, String reason) {
        proposal.add(ProposalLine.option(
                FromOption.COLUMNS,
                names.stream().map(ColumnNames::inYaml).collect(Collectors.joining(", ", "[", "]")),
                reason));
        return new TableLayout.Columns(
                names.stream().map(name -> new LocatedText(name, start)).toList());
    }

    /** Lets rows end early if several do. A single short row has more likely lost a separator. */
    private boolean fillsRows() {
        int count = table.shortRows();
        if (count >= Thresholds.SEVERAL) {
            proposal.add(ProposalLine.option(
                    FromOption.EMPTY, "[\"\"]", "Rows may end early, and their other cells are then empty."));
            proposal.note("Check that no separator is missing: " + Texts.count(count, "row")
                    + " end early, and are filled with empty cells.");
        }
        return count >= Thresholds.SEVERAL;
    }
}
