package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The manifests of one output folder, as one execution sees them. They lie in the folder, or beside it. */
final class ManifestStore {
    private static final String FOLDER = ".asconst";
    private static final String ENDING = ".manifest";

    private final Path folder;
    private final Path manifestFile;

    ManifestStore(Path root, String execution, boolean beside) {
        Path absolute = FileNames.absolute(root);
        folder = beside ? absolute.resolveSibling(FOLDER + "-" + absolute.getFileName()) : root.resolve(FOLDER);
        manifestFile = folder.resolve(new Checksum().add(execution) + ENDING);
    }

    Path folder() {
        return folder;
    }

    Path ownFile() {
        return manifestFile;
    }

    @Nullable
    Manifest readOwn() {
        return read(manifestFile);
    }

    /** The other executions' manifests, less any that is damaged. */
    Map<Path, Manifest> readOthers() {
        Map<Path, Manifest> others = new TreeMap<>();
        for (String name : Objects.requireNonNullElse(FileNames.namesIn(folder), List.<String>of())) {
            Path file = folder.resolve(name);
            Manifest manifest = name.endsWith(ENDING) && !file.equals(manifestFile) ? read(file) : null;
            if (manifest != null) {
                others.put(file, manifest);
            }
        }
        return others;
    }

    /** Replaces a manifest in one step, so that an interrupted run leaves the old one or the new. */
    static void write(Path file, Manifest manifest) throws IOException {
        if (manifest.files().isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        try (StagedFiles staged = new StagedFiles("manifest")) {
            staged.add(file, manifest.toBytes(), FileNames.folderOf(file));
            staged.commit();
        }
    }

    private static @Nullable Manifest read(Path file) {
        try {
            return Files.isRegularFile(file) ? Manifest.parse(Files.readAllBytes(file)) : null;
        } catch (IOException e) {
            return null;
        }
    }
}
