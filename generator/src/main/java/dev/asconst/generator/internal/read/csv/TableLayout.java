package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.Place;
import org.jspecify.annotations.Nullable;

/**
 * What the options of {@code $from} say of a table's lines.
 *
 * @param header null leaves it to the reader
 * @param fillsRows whether rows may end early with no warning
 */
public record TableLayout(@Nullable Header header, boolean fillsRows) {
    public static final TableLayout USUAL = new TableLayout(null, false);

    /** The line of the header, from 1, and where that was said. */
    public record Header(int line, Place at) {}
}
