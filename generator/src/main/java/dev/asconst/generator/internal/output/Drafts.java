package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * New files, each written in full beside its place before any takes that place. So a full disk changes nothing. Closing
 * removes what has not been put in place, with any folder that was made for it.
 */
final class Drafts implements AutoCloseable {
    /** A file that has been written, and the one that it is to replace. */
    record Draft(Path file, Path target) {}

    private final String prefix;
    private final Set<Path> waiting = new LinkedHashSet<>();
    private final Set<Path> knownFolders = new HashSet<>();
    private final Deque<Path> madeFolders = new ArrayDeque<>();
    private int count;

    /** An execution uses the same names each time, and so writes over the drafts that a killed run has left. */
    Drafts(String execution) {
        prefix = ".asconst-" + execution + "-";
    }

    Draft write(Path target, byte[] bytes) throws IOException {
        Path folder = FileNames.folderOf(target);
        makeFolder(folder);
        Draft draft = new Draft(folder.resolve(prefix + count++ + ".new"), target);
        waiting.add(draft.file());
        Files.write(draft.file(), bytes);
        return draft;
    }

    private void makeFolder(Path folder) throws IOException {
        if (knownFolders.add(folder) && !Files.isDirectory(folder)) {
            makeFolder(FileNames.folderOf(folder));
            Files.createDirectories(folder);
            madeFolders.push(folder);
        }
    }

    void putInPlace(Draft draft) throws IOException {
        Files.move(draft.file(), draft.target(), StandardCopyOption.ATOMIC_MOVE);
        waiting.remove(draft.file());
    }

    @Override
    public void close() {
        if (waiting.isEmpty()) {
            return;
        }
        for (Path file : waiting) {
            file.toFile().delete();
        }
        for (Path folder : madeFolders) {
            folder.toFile().delete(); // Only an empty one goes.
        }
    }
}
