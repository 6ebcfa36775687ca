package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's lines, as {@code init} sees them before it knows the options.
 *
 * @param lineAbove the number of the last line above the header that has anything, or 0
 * @param header the row that most likely names the columns
 */
public record CsvSample(int lineAbove, List<Scalar> header, List<List<Scalar>> rows) {
    /** Returns null for a file with no cell. */
    public static @Nullable CsvSample of(SourceFile source, boolean tabsOnly) {
        int start = afterRemarks(source);
        RowScanner scanner = new RowScanner(source, Dialect.of(source, start, tabsOnly));
        List<List<Scalar>> rows = new ArrayList<>();
        while (scanner.hasRow()) {
            List<Scalar> row = scanner.nextRow();
            if (Headers.filled(row) > 0) {
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            return null;
        }
        int header = Headers.likeliest(rows);
        int above = header > 0
                ? rows.get(header - 1).get(0).at().line()
                : source.at(start).line() - 1;
        return new CsvSample(above, rows.get(header), rows.subList(header + 1, rows.size()));
    }

    public int headerLine() {
        return header.get(0).at().line();
    }

    /** The number of rows that end before a column that has a name. A single cell is a remark, and no such row. */
    public int shortRows() {
        int width = Headers.usedWidth(header);
        return (int) rows.stream()
                .filter(row -> row.size() > 1 && row.size() < width && !SkippedLines.startsWithHash(row))
                .count();
    }

    /** Where the lines that start with # end. The last is the header if it is as wide as the line after it. */
    private static int afterRemarks(SourceFile source) {
        String text = source.text().stripTrailing();
        int end = text.lastIndexOf('\n') + 1;
        if (text.matches("(?s)#\\w.*") && text.startsWith("#", end)) {
            return 0; // The rows themselves start with #, as colours do.
        }
        int start = 0;
        int last = 0;
        while (source.text().startsWith("#", start)
                && source.lineEnd(start) + 1 < source.text().length()) {
            last = start;
            start = source.lineEnd(start) + 1;
        }
        for (char separator : new char[] {'\t', ';', ','}) {
            int width = width(source, last, separator);
            if (width > 1 && width == width(source, start, separator)) {
                return last;
            }
        }
        return start;
    }

    private static int width(SourceFile source, int start, char separator) {
        RowScanner scanner = new RowScanner(source, new Dialect(separator, start, true));
        return scanner.hasRow() ? scanner.nextRow().size() : 0;
    }
}
