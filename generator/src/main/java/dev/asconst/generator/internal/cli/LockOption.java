package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Request;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of the commands that use a lock. */
final class LockOption {
    @Option(
            names = "--lock",
            paramLabel = "FILE",
            description = "The lock file. Default: asconst.lock in each input's folder.")
    private String file = "";

    void configure(Request.Builder request) {
        if (!file.isEmpty()) {
            request.lockFile(Path.of(file));
        }
    }
}
