package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Records where symbolic links lead. A link that is pointed elsewhere may leave the project with the same content. */
final class SymbolicLinks {
    private SymbolicLinks() {}

    /** For each of these files that is not where its path says: its real path. Both are from the output folder. */
    static Map<String, String> of(Path root, Collection<Path> files) {
        Map<String, String> links = new TreeMap<>();
        Path realRoot = FileNames.real(root);
        for (Path file : files) {
            Path real = FileNames.real(file);
            if (!real.equals(file) && Files.exists(file)) {
                String path = FileNames.relative(root, file);
                String target = FileNames.relative(realRoot, real);
                if (!target.equals(path)) {
                    links.put(path, target);
                }
            }
        }
        return links;
    }
}
