package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;

/** What the other executions that share an output folder have put there, and whether they still mean it. */
final class OtherExecutions {
    private final Path root;
    private final Map<Path, Manifest> manifests;

    OtherExecutions(Path root, Map<Path, Manifest> manifests) {
        this.root = root;
        this.manifests = manifests;
    }

    List<String> currentSources(String path) {
        List<String> sources = new ArrayList<>();
        for (Manifest other : manifests.values()) {
            Owned file = other.files().get(path);
            if (file != null && !file.checksum().isEmpty() && exists(file.source())) {
                String then = other.inputs().get(file.source());
                if (then == null || then.equals(Checksum.of(source(file.source())))) {
                    sources.add(file.source());
                }
            }
        }
        return sources;
    }

    Set<String> files() {
        return filesWhere((path, file) -> exists(file.source()) && new File(root.toFile(), path).isFile());
    }

    Set<String> orphans(List<Path> inputs) {
        return filesWhere(
                (path, file) -> !file.source().isEmpty() && !exists(file.source()) && isAmong(file.source(), inputs));
    }

    Set<String> renamed(Map<String, Owned> written) {
        Set<String> homes = new HashSet<>();
        written.forEach((path, file) -> homes.add(home(path, file)));
        return filesWhere((path, file) -> !file.source().isEmpty() && homes.contains(home(path, file)));
    }

    private Set<String> filesWhere(BiPredicate<String, Owned> test) {
        Set<String> paths = new TreeSet<>();
        for (Manifest other : manifests.values()) {
            other.files().forEach((path, file) -> {
                if (test.test(path, file)) {
                    paths.add(path);
                }
            });
        }
        return paths;
    }

    /** A file's definition, folder and extension. */
    private static String home(String path, Owned file) {
        return file.source() + "\n" + path.substring(0, path.lastIndexOf('/') + 1)
                + path.substring(path.lastIndexOf('.') + 1);
    }

    /** Strikes these files from the others' manifests, except where the other makes one from the same definition. */
    void release(Set<String> removed, Map<String, Owned> written) throws IOException {
        for (Map.Entry<Path, Manifest> other : manifests.entrySet()) {
            Manifest manifest = other.getValue();
            Map<String, Owned> left = new LinkedHashMap<>(manifest.files());
            if (left.entrySet().removeIf(file -> {
                Owned ours = written.get(file.getKey());
                return ours == null
                        ? removed.contains(file.getKey())
                        : !ours.source().equals(file.getValue().source());
            })) {
                ManifestStore.write(other.getKey(), Manifest.unfinished(manifest.inputs(), left));
            }
        }
    }

    private boolean isAmong(String source, List<Path> inputs) {
        try {
            return inputs.stream().anyMatch(input -> source(source).startsWith(FileNames.absolute(input)));
        } catch (InvalidPathException e) {
            return false; // It was written in another locale.
        }
    }

    private boolean exists(String source) {
        try {
            return !source.isEmpty() && Files.exists(source(source));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private Path source(String source) {
        return FileNames.absolute(root).resolve(source).normalize();
    }
}
