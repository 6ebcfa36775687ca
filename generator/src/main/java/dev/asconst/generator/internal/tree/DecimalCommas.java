package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;

/**
 * Whether a column has decimal commas. The error of {@code generate} and the option of {@code init} both ask here.
 */
public final class DecimalCommas {
    private DecimalCommas() {}

    /**
     * The cells that most likely have one.
     *
     * @param cells those of a column that a decimal comma would read as other numbers
     * @param values the number of values in that column
     */
    public static List<Scalar> likely(List<Scalar> cells, int values) {
        boolean areAmounts = values > 1 && areNoLists(cells);
        // Spreadsheets write semicolons where the mark is a comma. Elsewhere 1,234 may be a thousand and more.
        return cells.stream()
                .filter(cell -> cell.cellFormat().decimal() == DecimalMark.DOUBTFUL
                        || (areAmounts && !DecimalMark.POINT.reads(cell.trimmed())))
                .toList();
    }

    /** Whether it is a number whose comma cannot group thousands, such as 1,50. */
    public static boolean isCertain(String text) {
        return text.contains(",") && DecimalMark.COMMA.reads(text) && !DecimalMark.POINT.reads(text);
    }

    /** Whether cells such as 1,2 are numbers, which they are only if their column looks like one of prices. */
    private static boolean areNoLists(List<Scalar> cells) {
        return cells.stream()
                        .anyMatch(cell ->
                                cell.trimmed().contains(".") || cell.trimmed().startsWith("0,0"))
                || cells.stream().allMatch(cell -> cell.trimmed().matches(".*,[0-9]{2}"));
    }
}
