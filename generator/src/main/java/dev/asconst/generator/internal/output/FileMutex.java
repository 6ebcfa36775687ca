package dev.asconst.generator.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets one thread of one process run a step at a time. The system frees the lock of a process that dies. */
public final class FileMutex {
    /** The monitor for this JVM, which can lock a file only once. A literal is one object in every class loader. */
    private static final Object IN_THIS_JVM = "dev.asconst.FileMutex";

    /** What is done under the lock. */
    public interface Step<T> {
        T run() throws IOException;
    }

    private FileMutex() {}

    /** Waits for the lock. Its file stays, since another process may have opened it already. */
    public static <T> T holding(Path file, Step<T> step) throws IOException {
        synchronized (IN_THIS_JVM) {
            try (FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                channel.lock();
                return step.run();
            }
        }
    }
}
