package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notices the cells of a table that are read as data, and may not be meant so. */
final class CellFindings {
    private static final String NULL = "\\N";
    private static final String AS_CSV = "export the table as CSV, as psql's \\copy ... csv header does";

    private final char separator;

    /** Whether the file is a database's text format, which has \N for null and escapes that a TSV lacks. */
    private final boolean isDump;

    CellFindings(List<List<Scalar>> data, char separator) {
        this.separator = separator;
        isDump = separator == '\t'
                && data.stream().flatMap(List::stream).anyMatch(cell -> cell.text()
                        .equals(NULL));
    }

    @Nullable
    Finding in(Scalar cell) {
        if (isDump && cell.text().equals(NULL)) {
            return new Finding(
                    Finding.Excuse.ANY_TYPE,
                    cell.at(),
                    "\\N is how psql's text format writes null, and here it would be text",
                    "to read it as no value, " + Texts.option("empty", "['\\N']") + "; or " + AS_CSV);
        }
        if (isDump && cell.text().matches("(?s).*\\\\[\\\\bfnrtv].*")) {
            return new Finding(
                    Finding.Excuse.ANY_TYPE,
                    cell.at(),
                    "this file looks like psql's text format, and the escape in " + cell.describe()
                            + " would stay as it is written",
                    AS_CSV);
        }
        if (joinsRows(cell.text())) {
            return new Finding(
                    Finding.Excuse.NAMED_TYPE,
                    cell.at(),
                    "this quote opens a cell that ends on a later line, so the rows between are part of its text",
                    "if the cell is just one quote character, write four: \"\"\"\"");
        }
        return null;
    }

    /** Whether a cell has swallowed rows, as happens between two cells that are each a lone quote. */
    private boolean joinsRows(String text) {
        return text.length() > 2
                && isEdge(text.charAt(0))
                && isEdge(text.charAt(text.length() - 1))
                && text.indexOf('\n') >= 0
                && text.indexOf(separator) >= 0
                && !(text.startsWith("\n") && text.endsWith("\n"));
    }

    private boolean isEdge(char c) {
        return c == separator || c == '\n';
    }

    /** The finding for the first cell of a line that starts like a remark and is as wide as a row. */
    static Finding remark(Scalar name, Scalar cell) {
        return new Finding(
                Finding.Excuse.NAMED_TYPE,
                cell.at(),
                "this line starts like a remark, and has as many cells as a row",
                "drop it with $except: {" + Texts.yamlKey(name.text()) + ": " + Texts.yamlKey(cell.text()) + "}");
    }

    /** The finding for a word in the first row, above a column of numbers. */
    static Finding secondHeader(Scalar name, Scalar cell) {
        return new Finding(
                Finding.Excuse.ANY_TYPE,
                cell.at(),
                "this row has words above columns of numbers, so it looks like a second header or a row of units",
                "drop it with $except: {" + Texts.yamlKey(name.text()) + ": " + Texts.yamlKey(cell.text())
                        + "}; or to take its names, "
                        + Texts.option("header", Integer.toString(cell.at().line())));
    }
}
