package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.source.Checksum;
import dev.asconst.generator.internal.source.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The manifests of one output folder, as one execution sees them. */
final class Ledger {
    private static final String FOLDER = ".asconst";
    private static final String ENDING = ".manifest";

    private final Path root;
    private final Path own;

    Ledger(Path root, String execution) {
        this.root = root;
        own = root.resolve(FOLDER).resolve(new Checksum().add(execution) + ENDING);
    }

    Path ownFile() {
        return own;
    }

    @Nullable
    Manifest readOwn() {
        return read(own);
    }

    /** The other executions' manifests. A damaged one is empty. */
    Map<Path, Optional<Manifest>> readOthers() throws IOException {
        Map<Path, Optional<Manifest>> others = new TreeMap<>();
        if (Files.isDirectory(root.resolve(FOLDER))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve(FOLDER))) {
                for (Path file : files) {
                    if (file.toString().endsWith(ENDING) && !file.equals(own)) {
                        others.put(file, Optional.ofNullable(read(file)));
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
        if (Files.exists(own) && !others.containsValue(Optional.empty())) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> isGenerated(file) && !isInAnotherFolder(file))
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
            if (Files.isDirectory(folder.resolve(FOLDER))) {
                return true;
            }
        }
        return false;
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

    static boolean isGenerated(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(80);
            return Stream.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)
                    .map(charset -> new String(start, charset))
                    .anyMatch(text ->
                            text.startsWith("// " + OutputFile.MARK) || text.contains("<!-- " + OutputFile.MARK));
        } catch (IOException e) {
            return false;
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
