package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * New files, each written in full as a draft before any takes its place, so that a full disk changes nothing. Closing
 * removes the drafts that are left. Use it only under a {@link FileMutex}.
 */
public final class StagedFiles implements AutoCloseable {
    private static final String START = ".asconst-";
    private static final String ENDING = ".new";

    private final Map<Path, Path> targets = new LinkedHashMap<>();

    private final Deque<Path> madeFolders = new ArrayDeque<>();
    private final String name;

    /** Instances that are open at the same time need different names. */
    public StagedFiles(String name) {
        this.name = name;
    }

    /** The drafts in a folder, which a killed run has left unless another run is at work. */
    static List<Path> draftsIn(Path folder) {
        String[] names = folder.toFile().list((unused, name) -> name.startsWith(START) && name.endsWith(ENDING));
        return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
    }

    /** Writes a draft into a folder that is on the target's file system. */
    public void add(Path target, byte[] bytes, Path folder) throws IOException {
        Path draft = folder.resolve(START + name + "-" + targets.size() + ENDING);
        targets.put(draft, target);
        makeFolder(FileNames.folderOf(target));
        Files.write(draft, bytes);
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(FileNames.folderOf(folder));
            Files.createDirectories(folder);
            madeFolders.push(folder);
        }
    }

    /** Puts the files in place, each in one step, in the order in which they were added. */
    public void commit() throws IOException {
        for (Map.Entry<Path, Path> file : targets.entrySet()) {
            // Removing stale files may have removed the folder.
            makeFolder(FileNames.folderOf(file.getValue()));
            Files.move(file.getKey(), file.getValue(), StandardCopyOption.ATOMIC_MOVE);
        }
        targets.clear();
    }

    @Override
    public void close() {
        targets.keySet().forEach(draft -> draft.toFile().delete());
        madeFolders.forEach(folder -> folder.toFile().delete()); // Only an empty one goes.
    }
}
