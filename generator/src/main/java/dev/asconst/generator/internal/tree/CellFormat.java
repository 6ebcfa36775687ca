package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a scalar's file writes numbers, dates and empty values. It stays with the scalar, through layers and
 * placeholders.
 *
 * @param separator that of a CSV or TSV file, or 0 in any other
 */
public record CellFormat(DecimalMark decimal, @Nullable DatePattern dates, List<String> empty, char separator) {
    public static final CellFormat USUAL = new CellFormat(DecimalMark.UNSTATED, null, List.of(), '\0');

    public static CellFormat ofTable(char separator) {
        return new CellFormat(
                separator == ';' ? DecimalMark.DOUBTFUL : DecimalMark.UNSTATED, null, List.of(), separator);
    }

    public boolean isTable() {
        return separator != 0;
    }

    /** The fix that adds these to the file's marks for empty. */
    public String alsoEmpty(List<String> marks) {
        List<String> all = Stream.concat(empty.stream(), marks.stream())
                .distinct()
                .map(mark -> mark.equalsIgnoreCase("null") ? mark : Texts.yamlKey(mark)) // The option takes it as text.
                .toList();
        return "if it means that there is no value wherever it appears, " + Texts.option("empty", all.toString());
    }
}
