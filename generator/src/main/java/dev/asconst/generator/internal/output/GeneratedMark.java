package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Tells a file that asconst wrote from a file of the user's. */
final class GeneratedMark {
    private static final String COMMENT = "// " + Texts.GENERATED;
    private static final List<Charset> ENCODINGS =
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE);

    private GeneratedMark() {}

    static boolean isOn(Path file) {
        return anyReading(file, 80, text -> text.startsWith(COMMENT) || text.contains("<!-- " + Texts.GENERATED));
    }

    /** Whether a file that was ours can be removed. A write that was interrupted leaves less than the mark. */
    static boolean isOnOrBegun(Path file) {
        return isOn(file) || anyReading(file, 80, text -> COMMENT.startsWith(text));
    }

    /** Whether a file that was ours can be written again: without the mark, one that names its type is the user's. */
    static boolean isOnOrDamaged(Path file) {
        String name = String.valueOf(file.getFileName());
        String type = name.substring(0, name.lastIndexOf('.'));
        return isOnOrBegun(file) || !anyReading(file, SourceFile.MOST_BYTES, text -> text.contains(type));
    }

    private static boolean anyReading(Path file, int length, Predicate<String> test) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(length);
            return ENCODINGS.stream().anyMatch(charset -> test.test(new String(start, charset)));
        } catch (IOException e) {
            return false;
        }
    }
}
