package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the options of {@code $from} say of a table's lines.
 *
 * @param header null leaves it to the reader
 * @param columns null leaves the names to the header
 * @param fillsRows whether rows may end early
 */
public record TableLayout(@Nullable Header header, @Nullable Columns columns, boolean fillsRows) {
    public static final TableLayout USUAL = new TableLayout(null, null, false);

    /** Stands in {@code columns} for one that is left out. */
    public static final String LEFT_OUT = "~";

    /** The line of the header, from 1, and where that was said. */
    public record Header(int line, Location at) {
        /** The line of a header that the table does not have. */
        public static final int NONE = 0;
    }

    /** The names of all the columns, in order. There is at least one. */
    public record Columns(List<LocatedText> names) {}

    boolean hasHeader() {
        return header == null || header.line() != Header.NONE;
    }
}
