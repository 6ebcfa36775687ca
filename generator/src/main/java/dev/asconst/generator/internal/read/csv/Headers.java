package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a table's header from the titles above it, and from the rows below. */
final class Headers {
    private static final int MOST_TITLE_ROWS = 10;

    private Headers() {}

    /** A title has one cell, or is narrower than the table and stands apart from it. */
    static int titleRows(List<List<Scalar>> rows) {
        for (int i = 0; i < Math.min(rows.size() - 1, MOST_TITLE_ROWS); i++) {
            List<Scalar> row = rows.get(i);
            List<Scalar> next = rows.get(i + 1);
            boolean apart = standApart(row, next) && filled(next) > filled(row) && isText(next);
            if (filled(row) > 1 && !apart) {
                // With two cells, the second a number, this is more likely a row with a decimal comma.
                return isText(row) || filled(row) > 2 ? i : 0;
            }
        }
        return 0;
    }

    /** Whether a blank line lies between two rows. */
    static boolean standApart(List<Scalar> row, List<Scalar> next) {
        return next.get(0).at().line() > row.get(row.size() - 1).at().line() + 1;
    }

    /** The cure for a header that does not suit its rows, if one of the first rows would; else "". */
    static String otherLine(List<List<Scalar>> data) {
        long widest = data.stream().mapToLong(Headers::filled).max().orElse(0);
        for (List<Scalar> row : data.subList(0, Math.max(0, Math.min(data.size() - 1, 5 * MOST_TITLE_ROWS)))) {
            if (filled(row) == widest) {
                int line = row.get(0).at().line();
                boolean distinct = row.stream()
                                .filter(cell -> !cell.isNull())
                                .map(Scalar::text)
                                .distinct()
                                .count()
                        == widest;
                return distinct && isText(row)
                        ? "if line " + line + " is the header, " + Texts.option("header", Integer.toString(line))
                                + "; else "
                        : "";
            }
        }
        return "";
    }

    /** A cell that shows the first row to be a second header, since it has words above columns of numbers; or null. */
    static @Nullable Scalar secondHeader(List<Scalar> header, List<List<Scalar>> data) {
        if (data.size() < 3 || !isText(data.get(0))) {
            return null;
        }
        List<Scalar> words = new ArrayList<>();
        boolean echoes = false;
        for (int i = 0; i < Math.min(header.size(), data.get(0).size()); i++) {
            Scalar cell = data.get(0).get(i);
            echoes |=
                    !cell.isNull() && cell.text().equalsIgnoreCase(header.get(i).text());
            if (isWord(cell) && areNumbers(data.subList(1, data.size()), i)) {
                words.add(cell);
            }
        }
        return words.size() > (echoes ? 0 : 1) ? words.get(0) : null;
    }

    /** Whether a column has a word in this row, and numbers, dates or nothing in the rows below. */
    static boolean hasWordAboveNumbers(List<Scalar> row, List<List<Scalar>> below) {
        for (int i = 0; i < row.size(); i++) {
            int column = i;
            List<Scalar> cells = below.stream()
                    .filter(other -> column < other.size() && hasValue(other.get(column)))
                    .map(other -> other.get(column))
                    .toList();
            if (isWord(row.get(i))
                    && cells.size() >= 2
                    && cells.stream().filter(Headers::startsWithDigit).count() * 10 >= cells.size() * 8L) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWord(Scalar cell) {
        return hasValue(cell) && !startsWithDigit(cell);
    }

    private static boolean hasValue(Scalar cell) {
        return !cell.isNull() && !cell.text().isEmpty() && !EmptyMarks.looksLikeOne(cell.text());
    }

    private static boolean startsWithDigit(Scalar cell) {
        return cell.kind().isNumber() || Character.isDigit(cell.text().charAt(0));
    }

    private static boolean areNumbers(List<List<Scalar>> rows, int column) {
        return rows.stream()
                .allMatch(row -> column < row.size() && row.get(column).kind().isNumber());
    }

    static boolean isText(List<Scalar> row) {
        return row.stream().allMatch(cell -> cell.kind() == ScalarKind.STRING || cell.isNull());
    }

    static long filled(List<Scalar> row) {
        long filled = 0;
        for (Scalar cell : row) {
            filled += cell.isNull() ? 0 : 1;
        }
        return filled;
    }
}
