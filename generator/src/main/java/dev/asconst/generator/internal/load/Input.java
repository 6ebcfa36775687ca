package dev.asconst.generator.internal.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that may hold definitions, or that can only be data for one.
 *
 * @param folder the input folder that it was found in
 * @param relative its path below that folder, with forward slashes
 */
public record Input(Path file, Path folder, String relative, boolean onlyData) {
    /** The file that a {@code $from} in this one names, or null if that is no path on this machine. */
    @Nullable
    Path resolve(String path) {
        try {
            return file.resolveSibling(path.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
