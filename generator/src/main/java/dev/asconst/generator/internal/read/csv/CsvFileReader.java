package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a CSV or TSV file as a list of mappings. */
public final class CsvFileReader {
    private CsvFileReader() {}

    /** Returns null after reporting a fault. {@code usual} is the separator where the file shows none. */
    public static @Nullable DataFile read(SourceFile source, char usual, Problems problems) {
        RowScanner scanner = new RowScanner(source, Dialect.of(source, usual));
        List<List<Scalar>> rows = new ArrayList<>();
        long cells = 0;
        while (scanner.hasRow()) {
            List<Scalar> row = scanner.nextRow();
            rows.add(row);
            cells += row.size();
            if (!Table.fits(cells, rows.size(), row.get(0), problems)) {
                return null;
            }
        }
        Place quote = scanner.faultyQuote();
        if (quote != null) {
            problems.error(
                    quote,
                    "this quote is not closed at the end of its cell",
                    "add the closing quote, and double each quote inside the cell");
            return null;
        }
        int errors = problems.errorCount();
        List<Node> documents = new Table(source, problems).of(rows);
        return problems.errorCount() == errors ? new DataFile(source, documents, Map.of()) : null;
    }
}
