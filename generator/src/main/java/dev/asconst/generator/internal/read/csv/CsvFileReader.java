package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or TSV file as a list of mappings. */
public final class CsvFileReader {
    private CsvFileReader() {}

    /** Returns null after reporting a fault. */
    public static @Nullable DataFile read(SourceFile source, boolean tabsOnly, TableLayout layout, Problems problems) {
        TableLayout.Header header = layout.hasHeader() ? layout.header() : null;
        int start = header == null ? 0 : startOf(header, source, problems);
        if (start < 0) {
            return null;
        }
        Dialect dialect = Dialect.of(source, start, tabsOnly);
        RowScanner scanner = new RowScanner(source, dialect);
        List<List<Scalar>> rows = new ArrayList<>();
        source.noteTable(new SecretCells(rows, layout));
        long cells = 0;
        while (scanner.hasRow()) {
            List<Scalar> row = scanner.nextRow();
            rows.add(row);
            cells += row.size();
            if (!Table.fits(cells, rows.size(), row.get(0), problems)) {
                return null;
            }
        }
        Location quote = scanner.faultyQuote();
        if (quote != null) {
            problems.error(
                    quote,
                    "this quote is not closed at the end of its cell",
                    "add the closing quote, and double each quote inside the cell"
                            + (dialect.separator() == '\t'
                                    ? "; or give every line as many tabs as the header, "
                                            + "and quotes are then read as written"
                                    : ""));
            return null;
        }
        if (header != null && (dialect.start() != start || Headers.filled(rows.get(0)) == 0)) {
            problems.error(
                    header.at(),
                    "line " + header.line() + " of the file has no column names",
                    rows.stream()
                            .filter(row -> Headers.filled(row) > 0)
                            .findFirst()
                            .map(row -> "write header: " + row.get(0).at().line())
                            .orElse("name an earlier line"));
            return null;
        }
        int errors = problems.errorCount();
        DataFile file = new Table(source, dialect.separator(), layout, problems).of(rows);
        return problems.errorCount() == errors ? file : null;
    }

    /** Returns -1 after reporting a line that the file does not have. */
    private static int startOf(TableLayout.Header header, SourceFile source, Problems problems) {
        int start = 0;
        for (int line = 1; line < header.line() && start < source.text().length(); line++) {
            start = source.lineEnd(start) + 1;
        }
        if (start >= source.text().length()) {
            problems.error(
                    header.at(),
                    "the file has " + Texts.count((int) source.text().lines().count(), "line")
                            + ", so its header cannot be on line " + header.line(),
                    "give the line that names the columns, counted from 1");
            return -1;
        }
        return start;
    }
}
