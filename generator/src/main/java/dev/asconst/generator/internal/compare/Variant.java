package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.GeneratedFile;
import dev.asconst.generator.internal.model.Definition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One definition in one style.
 *
 * @param isRecord whether it is a record of settings, whose style is the holder's
 * @param definition null if the style cannot express it
 * @param problems why not; else the warnings
 * @param bytecode null if it was not compiled
 * @param typeScript the same as a TypeScript module; null if there can be none
 */
public record Variant(
        Style style,
        boolean isRecord,
        @Nullable Definition definition,
        List<GeneratedFile> files,
        List<Problem> problems,
        @Nullable Bytecode bytecode,
        @Nullable String typeScript) {

    /** What javac made of a variant; {@code bare} if it was compiled without the user's libraries and interfaces. */
    public record Bytecode(int classes, long bytes, boolean bare) {}

    /** The style's name, as it is written after {@code $style}. */
    public String name() {
        return isRecord ? "record" : style.toString();
    }

    public long lines() {
        return files.stream().mapToLong(file -> file.source().lines().count()).sum();
    }
}
