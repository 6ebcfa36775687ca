package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the line that names a table's columns, below any titles, groups and remarks. */
public final class HeaderFinder {
    private static final int MOST_ROWS = 200;
    private static final Pattern USUAL_NAME =
            Pattern.compile("(?i)(?<![a-z])(id|key|code|name|label|title|description)(?![a-z])");

    private HeaderFinder() {}

    /** The header's line, or 0 if it is the first that has anything. */
    public static int line(SourceFile source, boolean tabsOnly) {
        RowScanner scanner = new RowScanner(source, Dialect.of(source, afterRemarks(source), tabsOnly));
        List<List<Scalar>> rows = new ArrayList<>();
        while (scanner.hasRow() && rows.size() < MOST_ROWS) {
            List<Scalar> row = scanner.nextRow();
            if (Headers.filled(row) > 0) {
                rows.add(row);
            }
        }
        long widest = rows.stream().mapToLong(Headers::filled).max().orElse(0);
        int header = 0;
        // A title is much narrower than the table.
        while (header < rows.size() - 2
                && Headers.filled(rows.get(header)) * 3 <= widest * 2
                && !namesAllButFirst(rows.get(header), widest)) {
            header++;
        }
        header = header > 0 && Headers.isText(rows.get(header)) ? firstPossible(rows, header) : 0;
        return rows.isEmpty() || (header == 0 && afterRemarks(source) == 0)
                ? 0
                : rows.get(header).get(0).at().line();
    }

    /** The number of rows with fewer cells than the header, which is on this line or else the first. */
    public static int shortRows(SourceFile source, boolean tabsOnly, int line) {
        int start = 0;
        for (int i = 1; i < line; i++) {
            start = source.lineEnd(start) + 1;
        }
        RowScanner scanner = new RowScanner(source, Dialect.of(source, start, tabsOnly));
        long width = 0;
        int count = 0;
        while (scanner.hasRow()) {
            List<Scalar> row = scanner.nextRow();
            width = width == 0 ? Headers.filled(row) : width;
            // A single cell is a remark or a heading, and no row that ends early.
            count += row.size() > 1 && row.size() < width && Headers.filled(row) > 0 ? 1 : 0;
        }
        return count;
    }

    /**
     * A header that lacks some names is as narrow as a line of groups. To pass over it would lose rows, so the first
     * wide line must show that it is no row.
     */
    private static int firstPossible(List<List<Scalar>> rows, int wide) {
        List<Scalar> row = rows.get(wide);
        if (Headers.hasWordAboveNumbers(row, rows.subList(wide + 1, rows.size()))) {
            return wide;
        }
        boolean seemsHeader = Headers.standApart(rows.get(wide - 1), row) || hasUsualName(row, false);
        for (int i = 0; i < wide; i++) {
            List<Scalar> above = rows.get(i);
            if (above.size() > 1
                    && Headers.filled(above) * 3 >= Headers.filled(row)
                    && (hasUsualName(above, true) || (Headers.filled(above) > 1 && !seemsHeader))) {
                return i;
            }
        }
        return wide;
    }

    private static boolean hasUsualName(List<Scalar> row, boolean isWholeCell) {
        return row.stream()
                .map(cell -> USUAL_NAME.matcher(cell.text()))
                .anyMatch(found -> isWholeCell ? found.matches() : found.find());
    }

    /** A data frame's index has no name. */
    private static boolean namesAllButFirst(List<Scalar> row, long widest) {
        return row.get(0).isNull() && Headers.filled(row) == widest - 1;
    }

    /** Where the lines that start with # end. The last is the header if it is as wide as the line after it. */
    private static int afterRemarks(SourceFile source) {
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
