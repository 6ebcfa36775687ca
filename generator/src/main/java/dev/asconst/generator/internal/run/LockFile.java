package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.lock.Lock;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A lock file as it was read, once, so that a run's stamp and its check are of the same bytes. */
record LockFile(Path path, byte @Nullable [] bytes) {
    private static final String NAME = "asconst.lock";

    /** The places of a run's locks: the one that is asked for, or one in each input's folder. */
    static List<Path> of(Options options) {
        Map<Path, Path> paths = new LinkedHashMap<>();
        for (Path input : options.inputs()) {
            Path path = of(options, Files.isRegularFile(input) ? FileNames.folderOf(input) : input);
            paths.putIfAbsent(FileNames.absolute(path), path);
        }
        return new ArrayList<>(paths.values());
    }

    /** The lock for one input folder. On the command line it may lie above, since an input may be a subfolder. */
    static Path of(Options options, Path inputFolder) {
        if (options.lockFile().isPresent()) {
            return options.lockFile().get();
        }
        Path project = FileNames.absolute(options.projectDirectory());
        for (Path folder = FileNames.absolute(inputFolder);
                options.moduleDirectory().isEmpty() && folder != null && folder.startsWith(project);
                folder = folder.getParent()) {
            if (Files.exists(folder.resolve(NAME), LinkOption.NOFOLLOW_LINKS)) {
                return inputFolder
                        .resolve(FileNames.way(inputFolder, folder))
                        .resolve(NAME)
                        .normalize();
            }
        }
        return inputFolder.resolve(NAME);
    }

    /** Reads a lock file. The result has no bytes if there is no file, or after reporting one that cannot be read. */
    static LockFile read(Path path, Problems problems) {
        try {
            return new LockFile(path, Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? Files.readAllBytes(path) : null);
        } catch (IOException e) {
            problems.error(
                    path,
                    "cannot read the lock: " + Texts.reason(e),
                    "check that it is a file, and its permissions and links");
            return new LockFile(path, null);
        }
    }

    /** Whether the file has this lock's text, whatever line ends version control has given it. */
    boolean has(Lock lock) {
        return bytes != null
                && new String(bytes, StandardCharsets.UTF_8)
                        .replace("\r\n", "\n")
                        .equals(lock.text());
    }

    /** Returns null after reporting damage. */
    @Nullable
    Lock parse(Problems problems) {
        return bytes == null ? Lock.EMPTY : Lock.read(path, bytes, problems);
    }
}
