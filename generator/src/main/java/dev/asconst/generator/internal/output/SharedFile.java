package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * A file that several builds may change at once. Its draft is also the sign that one of them is at work, and takes the
 * file's place in one step, so the file is always whole.
 */
public final class SharedFile implements AutoCloseable {
    private static final int PAUSE_MILLIS = 25;
    private static final int MOST_PAUSES = 400;

    private final Path file;
    private final Path draft;
    private boolean isDone;

    private SharedFile(Path file) {
        this.file = file;
        draft = file.resolveSibling("." + file.getFileName() + ".new");
    }

    /** Waits until no other build is changing the file. */
    public static SharedFile claim(Path path) throws IOException {
        SharedFile shared = new SharedFile(FileNames.real(path));
        Files.createDirectories(FileNames.folderOf(shared.file));
        for (int pauses = 0; !shared.draft.toFile().createNewFile(); pauses++) {
            if (pauses == MOST_PAUSES) {
                throw new IOException("another build is changing it, or one was stopped and has left " + shared.draft
                        + " for you to delete");
            }
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("the build was interrupted", e);
            }
        }
        return shared;
    }

    /** Writes the new content, and does not change the file yet. */
    public void prepare(String text) throws IOException {
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    }

    public void commit() throws IOException {
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        isDone = true;
    }

    /** After a commit, a draft of that name is already another build's. */
    @Override
    public void close() {
        if (!isDone) {
            draft.toFile().delete();
        }
    }
}
