package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a scalar's file writes numbers, dates and empty values. It stays with the scalar, through layers and
 * placeholders.
 *
 * @param isTable whether the file is a CSV or TSV
 */
public record Notation(DecimalMark decimal, @Nullable DatePattern dates, List<String> empty, boolean isTable) {
    public static final Notation USUAL = new Notation(DecimalMark.UNSTATED, null, List.of(), false);
    public static final Notation TABLE = new Notation(DecimalMark.UNSTATED, null, List.of(), true);
    public static final Notation SEMICOLONS = new Notation(DecimalMark.DOUBTFUL, null, List.of(), true);

    /** The cure that adds these to the file's marks for empty. */
    public String alsoEmpty(List<String> marks) {
        List<String> all = Stream.concat(empty.stream(), marks.stream())
                .distinct()
                .map(mark -> mark.equalsIgnoreCase("null") ? mark : Texts.yamlKey(mark)) // The option takes it as text.
                .toList();
        return "if it means that there is no value wherever it appears, " + Texts.option("empty", all.toString());
    }
}
