package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One execution's share of an output folder. */
public final class OutputFolder {

    private final Path root;
    private final List<Path> inputs;
    private final ManifestStore store;

    public OutputFolder(Path root, List<Path> inputs, String execution, boolean manifestBeside) {
        this.root = root;
        this.inputs = inputs;
        store = new ManifestStore(root, execution, manifestBeside);
    }

    /** The paths of the files that only other executions have written here. */
    public Set<String> filesOfOthers() {
        Set<String> files = others().files();
        Manifest lastManifest = files.isEmpty() ? null : store.readOwn();
        if (lastManifest != null) {
            files.removeAll(lastManifest.files().keySet());
        }
        return files;
    }

    /** The last run, if it had this stamp and every file that it read and wrote is as it was; else null. */
    public @Nullable RunRecord lastRunIfCurrent(String stamp) {
        Manifest manifest = store.readOwn();
        if (manifest == null
                || !manifest.stamp().equals(stamp)
                || !others().orphans(inputs).isEmpty()
                || !drafts().isEmpty()) {
            return null;
        }
        try {
            Map<Path, String> read = new LinkedHashMap<>();
            Path base = FileNames.absolute(root);
            for (Map.Entry<String, String> input : manifest.inputs().entrySet()) {
                Path file = base.resolve(input.getKey()).normalize();
                read.put(file, input.getValue());
                if (!Checksum.of(file).equals(input.getValue())) {
                    return null;
                }
            }
            for (Map.Entry<String, Owned> file : manifest.files().entrySet()) {
                if (!Checksum.of(root.resolve(file.getKey()))
                        .equals(file.getValue().checksum())) {
                    return null;
                }
            }

            return SymbolicLinks.of(root, read.keySet()).equals(manifest.links())
                    ? new RunRecord(
                            manifest.stamp(),
                            manifest.definitions(),
                            manifest.unrecorded(),
                            manifest.environments(),
                            read,
                            manifest.properties())
                    : null;
        } catch (InvalidPathException e) {
            return null; // It was written in another locale.
        }
    }

    public @Nullable Changes sync(List<OutputFile> files, RunRecord run, Problems problems) {
        if (files.isEmpty() && !Files.isDirectory(store.folder())) {
            return new Changes(List.of(), 0, List.of());
        }
        try {
            Files.createDirectories(store.folder());
            return FileMutex.holding(store.folder().resolve("lock"), () -> {
                        for (Path draft : drafts()) {
                            Files.delete(draft);
                        }
                        return Optional.ofNullable(new FolderSync(root, inputs, store).apply(files, run, problems));
                    })
                    .orElse(null);
        } catch (IOException e) {
            String where = e instanceof FileSystemException system && system.getFile() != null
                    ? " at " + system.getFile()
                    : "";
            problems.error(
                    root,
                    "cannot write the output folder: " + Texts.reason(e) + where,
                    "check that it is a folder, and its permissions and free space; or choose another");
            return null;
        }
    }

    private List<Path> drafts() {
        return Stream.of(root, store.folder())
                .flatMap(folder -> StagedFiles.draftsIn(folder).stream())
                .toList();
    }

    private OtherExecutions others() {
        return new OtherExecutions(root, store.readOthers());
    }
}
