package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a table's rows from the remarks and the repeated headers that stand among them. */
final class SkippedLines {
    private final @Nullable List<Scalar> header;
    private final int width;
    private final boolean fillsRows;
    private final boolean rowsStartWithHash;

    /** {@code header} is null if the table has none, and {@code lines} are those below it. */
    SkippedLines(@Nullable List<Scalar> header, List<List<Scalar>> lines, int width, boolean fillsRows) {
        this.header = header;
        this.width = width;
        this.fillsRows = fillsRows;
        boolean anyHash = false;
        for (List<Scalar> line : lines) {
            anyHash |= startsWithHash(line)
                    && line.size() >= width
                    && !startsLikeRemark(line.get(0))
                    && !repeatsHeader(line);
        }
        rowsStartWithHash = anyHash;
    }

    boolean include(List<Scalar> line) {
        return repeatsHeader(line) || (startsWithHash(line) && !rowsStartWithHash && isRemark(line));
    }

    /** Whether a line is a remark. Where rows may end early, a short line such as #fff is a row. */
    private boolean isRemark(List<Scalar> line) {
        boolean mayBeRow = fillsRows && !line.get(0).text().matches("(?s)#+( .*)?");
        return isSentence(line) || (line.size() < width && !mayBeRow);
    }

    /** Whether a line repeats the header, as in files that were joined and in printed reports. */
    private boolean repeatsHeader(List<Scalar> line) {
        if (header == null || header.size() < 2 || line.size() != header.size()) {
            return false;
        }
        for (int i = 0; i < line.size(); i++) {
            if (!line.get(i).text().equalsIgnoreCase(header.get(i).text())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a line starts with a # outside quotes. */
    static boolean startsWithHash(List<Scalar> line) {
        return line.get(0).file().text().startsWith("#", line.get(0).offset());
    }

    static boolean startsLikeRemark(Scalar first) {
        return first.text().startsWith("# ") && first.file().text().startsWith("#", first.offset());
    }

    /** Whether a line is one sentence, which a spreadsheet may have padded with empty cells. */
    static boolean isSentence(List<Scalar> line) {
        return startsLikeRemark(line.get(0)) && Headers.filled(line) == 1;
    }
}
