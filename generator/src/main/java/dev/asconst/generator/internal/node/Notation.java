package dev.asconst.generator.internal.node;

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
public record Notation(DecimalMark decimal, @Nullable DatePattern dates, List<String> empty, char separator) {
    public static final Notation USUAL = new Notation(DecimalMark.UNSTATED, null, List.of(), '\0');

    public static Notation ofTable(char separator) {
        return new Notation(separator == ';' ? DecimalMark.DOUBTFUL : DecimalMark.UNSTATED, null, List.of(), separator);
    }

    public boolean isTable() {
        return separator != 0;
    }

    /** The cure that adds these to the file's marks for empty. */
    public String alsoEmpty(List<String> marks) {
        List<String> all = Stream.concat(empty.stream(), marks.stream())
                .distinct()
                .map(mark -> mark.equalsIgnoreCase("null") ? mark : Texts.yamlKey(mark)) // The option takes it as text.
                .toList();
        return "if it means that there is no value wherever it appears, " + Texts.option("empty", all.toString());
    }
}
