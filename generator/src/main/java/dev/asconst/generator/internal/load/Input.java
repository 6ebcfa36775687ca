package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.source.FileNames;
import java.nio.file.Path;

/** A file that may hold definitions, and the input folder that it was found in. */
public record Input(Path file, Path folder) {
    /** Its path below the input folder, with forward slashes. */
    public String relative() {
        return FileNames.relative(folder, file);
    }
}
