package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Amounts;
import dev.asconst.generator.internal.define.directives.LayerOption;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.Headers;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.read.csv.TableSurvey;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Texts;
import org.jspecify.annotations.Nullable;

/** Proposes the options that say where a table's header is, and whether its rows may end early. */
final class TableOptions {
    private TableOptions() {}

    /** Returns null after reporting a table whose columns cannot be told. */
    static @Nullable TableLayout judge(TableSurvey table, Proposal proposal, Problems problems) {
        Place start = table.header().get(0).at();
        Scalar value = Headers.valueAmong(table.header(), table.rows());
        if (value != null) {
            problems.error(
                    start,
                    "this line would name the columns, and " + Texts.quote(value.text())
                            + " looks like a value, so the file seems to have no header",
                    "add a first line that names the columns; if this is that line, write the definition by hand");
            return null;
        }
        TableLayout.Header header = null;
        if (table.lineAbove() > 0) {
            int line = table.headerLine();
            header = new TableLayout.Header(line, start);
            proposal.add(Line.option(LayerOption.HEADER, Integer.toString(line), "This line names the columns."));
            proposal.note("Left out: " + Texts.count(line - 1, "line") + " above the header. Check that line " + line
                    + " names the columns, and is not a row.");
        }
        // One short row has more likely lost a separator. Several are their writer's habit.
        boolean fillsRows = table.shortRows() >= Amounts.SEVERAL;
        if (fillsRows) {
            proposal.add(Line.option(
                    LayerOption.EMPTY, "[\"\"]", "Rows may end early, and their other cells are then empty."));
            proposal.note("Check that no separator is missing: " + Texts.count(table.shortRows(), "row")
                    + " end early, and are filled with empty cells.");
        }
        return new TableLayout(header, fillsRows);
    }
}
