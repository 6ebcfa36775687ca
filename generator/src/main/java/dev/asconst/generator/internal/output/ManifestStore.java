package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The manifests of one output folder, as one execution sees them. They lie in the folder, or beside it. */
final class ManifestStore {
    private static final String FOLDER = ".asconst";
    private static final String ENDING = ".manifest";

    private final Path root;
    private final Path own;

    /** Where this execution's manifest is if it was last written with the other setting. */
    private final Path former;

    ManifestStore(Path root, String execution, boolean beside) {
        this.root = root;
        String name = new Checksum().add(execution) + ENDING;
        own = (beside ? beside(root) : root.resolve(FOLDER)).resolve(name);
        former = (beside ? root.resolve(FOLDER) : beside(root)).resolve(name);
    }

    private static Path beside(Path folder) {
        Path absolute = FileNames.absolute(folder);
        return absolute.resolveSibling(FOLDER + "-" + absolute.getFileName());
    }

    /** A short text that no other execution has. */
    String execution() {
        return String.valueOf(own.getFileName()).replace(ENDING, "");
    }

    Path ownFile() {
        return own;
    }

    @Nullable
    Manifest readOwn() {
        return read(Files.exists(own) ? own : former);
    }

    /** The other executions' manifests. A damaged one is empty. */
    Map<Path, Optional<Manifest>> readOthers() throws IOException {
        Map<Path, Optional<Manifest>> others = new TreeMap<>();
        for (Path mine : List.of(own, former)) {
            if (FileNames.folderOf(mine).toFile().isDirectory()) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(FileNames.folderOf(mine))) {
                    for (Path file : files) {
                        if (file.toString().endsWith(ENDING) && !file.equals(mine)) {
                            others.put(file, Optional.ofNullable(read(file)));
                        }
                    }
                }
            }
        }
        return others;
    }

    /** The files that this execution wrote earlier. With its manifest damaged: the generated ones nobody else owns. */
    Map<String, Owned> owned(Map<Path, Optional<Manifest>> others) throws IOException {
        Manifest manifest = readOwn();
        if (manifest != null) {
            return manifest.files();
        }
        Map<String, Owned> found = new TreeMap<>();
        if ((Files.exists(own) || Files.exists(former))
                && Files.isDirectory(root)
                && !others.containsValue(Optional.empty())) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> GeneratedMark.isOn(file) && !isInAnotherFolder(file))
                        .forEach(file -> found.put(FileNames.relative(root, file), new Owned("", "")));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            others.values().forEach(other -> found.keySet()
                    .removeAll(other.orElseThrow().files().keySet()));
        }
        return found;
    }

    /** One output folder may lie inside another. */
    private boolean isInAnotherFolder(Path file) {
        for (Path folder = file.getParent(); folder != null && !folder.equals(root); folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve(FOLDER)) || Files.isDirectory(beside(folder))) {
                return true;
            }
        }
        return false;
    }

    void writeOwn(Manifest manifest) throws IOException {
        write(own, manifest);
        removeFormer();
    }

    /** Once this execution's manifest has been written in its present place. */
    void removeFormer() {
        if (former.toFile().delete()) {
            FileNames.folderOf(former).toFile().delete();
        }
    }

    /** Replaces a manifest in one step, so that an interrupted run leaves the old one or the new. */
    static void write(Path file, Manifest manifest) throws IOException {
        if (manifest.files().isEmpty()) {
            Files.deleteIfExists(file);
            return;
        }
        Files.createDirectories(FileNames.folderOf(file));
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        Files.write(draft, manifest.toBytes());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static @Nullable Manifest read(Path file) {
        try {
            return Files.isRegularFile(file) ? Manifest.parse(Files.readAllBytes(file)) : null;
        } catch (IOException e) {
            return null;
        }
    }
}
