package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.Place;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file.
 *
 * @param isData whether an entry of {@code $from} names it, so that a cure can be one of that entry's options
 *
 */
public record Reading(Format format, @Nullable Encoding encoding, TableLayout layout, boolean isData) {
    /** A charset, and where it was asked for. */
    public record Encoding(Charset charset, Place at) {}

    /** The way to read a file that may hold definitions. */
    public static Reading ofDefinition(Path file) {
        return new Reading(Format.of(String.valueOf(file.getFileName())), null, TableLayout.USUAL, false);
    }
}
