package dev.asconst.generator.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paths in the forms that are the same on every machine. */
public final class FileNames {
    private FileNames() {}

    public static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The path with its links followed, as far as it exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return absolute(path);
        }
    }

    /** The way from a folder to a file, with forward slashes. */
    public static String relative(Path folder, Path file) {
        return way(folder, file).toString().replace(File.separatorChar, '/');
    }

    public static Path way(Path folder, Path file) {
        Path from = absolute(folder);
        Path to = absolute(file);
        // Nothing leads from one Windows drive to another.
        return Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    }

    public static Path folderOf(Path file) {
        Path parent = file.getParent();
        return parent == null ? Path.of("") : parent;
    }

    /** The names in a folder, in order; or null if it is no folder that can be read. */
    public static @Nullable List<String> namesIn(Path folder) {
        String[] names = absolute(folder).toFile().list();
        if (names == null) {
            return null;
        }
        Arrays.sort(names);
        return List.of(names);
    }
}
