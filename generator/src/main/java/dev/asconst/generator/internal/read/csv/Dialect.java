package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file's separator, the offset at which its rows start, and whether a quote starts a quoted cell. */
record Dialect(char separator, int start, boolean quotes) {
    private static final Pattern EXCEL_LINE = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t ]*+\n");
    private static final int ROWS_SAMPLED = 50;

    /**
     * How a separator does on the first rows.
     *
     * @param perfect whether it divides every one into the same number of cells
     * @param divided how many it divides at all
     * @param alike how many of those have the same number of cells
     */
    private record Fit(char separator, boolean perfect, int divided, int alike) {
        static final Comparator<Fit> ORDER = Comparator.comparing(Fit::perfect)
                .thenComparingInt(Fit::divided)
                .thenComparingInt(Fit::alike);
    }

    /** Finds the dialect of the rows from this offset on. */
    static Dialect of(SourceFile source, int from, boolean tabsOnly) {
        Matcher excel = EXCEL_LINE.matcher(source.text());
        if (excel.lookingAt()) {
            return with(excel.group(1).charAt(0), source, Math.max(from, excel.end()));
        }
        return with(tabsOnly ? '\t' : separator(source, from), source, from);
    }

    private static Dialect with(char separator, SourceFile source, int start) {
        return new Dialect(separator, start, separator != '\t' || !hasBareQuotes(source, start));
    }

    private static char separator(SourceFile source, int start) {
        // A title may stand above the header, and cells may hold the other signs. But only the header's separator
        // divides the header and every row after it. On a tie a comma loses, as the likeliest to be part of a text.
        Fit best = new Fit(',', false, 0, 0);
        for (char separator : new char[] {'\t', ';', ','}) {
            Fit fit = fit(source, new Dialect(separator, start, true));
            if (Fit.ORDER.compare(fit, best) > 0) {
                best = fit;
            }
        }
        return best.separator();
    }

    private static Fit fit(SourceFile source, Dialect dialect) {
        List<Integer> widths = new ArrayList<>();
        RowScanner scanner = new RowScanner(source, dialect);
        while (scanner.hasRow() && widths.size() < ROWS_SAMPLED) {
            List<Scalar> row = scanner.nextRow();
            boolean isBlank = source.text().startsWith("\n", row.get(0).offset());
            if (row.size() > 1 || !(isBlank || SkippedLines.startsWithHash(row))) {
                widths.add(row.size());
            }
        }
        int rows = widths.size();
        boolean dividesFirst = rows > 0 && widths.get(0) > 1;
        widths.removeIf(width -> width == 1);
        int alike = widths.stream()
                .mapToInt(width -> Collections.frequency(widths, width))
                .max()
                .orElse(0);
        // In a table of one column, a sign in a few cells is no separator.
        return dividesFirst || (alike > 1 && alike * 2 >= rows)
                ? new Fit(dialect.separator(), alike == rows, widths.size(), alike)
                : new Fit(dialect.separator(), false, 0, 0);
    }

    /** Whether a TSV's quotes are plain text, which they are if reading them as quotes would make its lines uneven. */
    private static boolean hasBareQuotes(SourceFile source, int start) {
        if (source.text().indexOf('"', start) < 0) {
            return false;
        }
        List<String> lines = source.text()
                .substring(start)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        Set<Long> tabs = lines.stream()
                .map(line -> line.chars().filter(c -> c == '\t').count())
                .dropWhile(count -> count == 0) // These are titles.
                .collect(Collectors.toSet());
        if (tabs.size() > 1) {
            return false;
        }
        RowScanner scanner = new RowScanner(source, new Dialect('\t', start, true));
        boolean joins = false;
        while (scanner.hasRow() && !joins) {
            for (Scalar cell : scanner.nextRow()) {
                // In a single column every line is even, so there only a quote that stands alone tells.
                joins |= tabs.isEmpty()
                        ? cell.text().startsWith("\n")
                        : cell.text().contains("\t");
            }
        }
        return joins || scanner.faultyQuote() != null;
    }
}
