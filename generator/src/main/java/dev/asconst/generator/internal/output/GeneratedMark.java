package dev.asconst.generator.internal.output;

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
        return anyReading(file, text -> text.startsWith(COMMENT) || text.contains("<!-- " + Texts.GENERATED));
    }

    /** Whether a file that was ours still is. A write that was interrupted leaves less than the mark. */
    static boolean isOnOrBegun(Path file) {
        return isOn(file) || anyReading(file, text -> COMMENT.startsWith(text));
    }

    private static boolean anyReading(Path file, Predicate<String> test) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(80);
            return ENCODINGS.stream().anyMatch(charset -> test.test(new String(start, charset)));
        } catch (IOException e) {
            return false;
        }
    }
}
