package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.text.Texts;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file.
 *
 * @param encoding null for UTF-8, or what a byte-order mark says
 * @param isData whether an entry of {@code $from} names it, so that a fix can be one of that entry's options
 */
public record ReadOptions(Format format, @Nullable Charset encoding, TableLayout layout, boolean isData) {
    /** The way to read a file that may hold definitions. */
    public static ReadOptions ofDefinition(Path file) {
        return new ReadOptions(Format.of(String.valueOf(file.getFileName())), null, TableLayout.USUAL, false);
    }

    /** The fix for a file that does not decode. */
    String encodingFix() {
        if (!isData) {
            return "save the file as UTF-8";
        }
        return Texts.option("encoding", "NAME") + ", with a name such as " + Decoder.USUAL_ENCODINGS;
    }
}
