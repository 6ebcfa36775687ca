package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's separator, and the offset at which its rows start. */
record Dialect(char separator, int start) {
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

    static Dialect of(SourceFile source, char usual) {
        Matcher excel = EXCEL_LINE.matcher(source.text());
        if (excel.lookingAt()) {
            return new Dialect(excel.group(1).charAt(0), excel.end());
        }
        // A title may stand above the header, and cells may hold the other signs. But only the header's separator
        // divides the header and every row after it. On a tie a comma loses, as the likeliest to be part of a text.
        Fit best = new Fit(usual, false, 0, 0);
        for (char separator : new char[] {'\t', ';', ','}) {
            Fit fit = fit(source, separator);
            if (Fit.ORDER.compare(fit, best) > 0) {
                best = fit;
            }
        }

        return new Dialect(best.separator(), 0);
    }

    private static Fit fit(SourceFile source, char separator) {
        List<Integer> widths = new ArrayList<>();
        RowScanner scanner = new RowScanner(source, new Dialect(separator, 0));
        while (scanner.hasRow() && widths.size() < ROWS_SAMPLED) {
            List<Scalar> row = scanner.nextRow();
            if (row.size() > 1 || !source.text().startsWith("\n", row.get(0).offset())) {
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
                ? new Fit(separator, alike == rows, widths.size(), alike)
                : new Fit(separator, false, 0, 0);
    }
}
