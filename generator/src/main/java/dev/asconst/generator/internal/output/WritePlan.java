package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that an update must write, worked out in full first so that a refusal changes none. */
final class WritePlan {
    private final Path root;
    private final Set<String> ownedBefore;
    private final OtherExecutions others;
    private final Problems problems;
    private final Map<Path, byte[]> toWrite = new LinkedHashMap<>();

    private boolean contested;

    WritePlan(Path root, Set<String> ownedBefore, OtherExecutions others, Problems problems) {
        this.root = root;
        this.ownedBefore = ownedBefore;
        this.others = others;
        this.problems = problems;
    }

    Map<Path, byte[]> toWrite() {
        return toWrite;
    }

    /** Whether another execution's file stands in the way. */
    boolean isContested() {
        return contested;
    }

    /** Plans one file, or reports what stands in its way. */
    void add(OutputFile file, Owned owned) {
        try {
            add(file, owned, root.resolve(file.path()));
        } catch (InvalidPathException e) {
            refuse(
                    file,
                    "its name cannot be written in the current locale",
                    "build in a UTF-8 locale, or use ASCII in $name and $package");
        }
    }

    private void add(OutputFile file, Owned owned, Path target) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            List<String> rivals = others.currentSources(file.path());
            rivals.removeAll(List.of(owned.source()));
            boolean regular = Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS);
            boolean same = regular && Checksum.of(target).equals(owned.checksum());
            // A manifest says who wrote a file once. Only the file can say whose it is now.
            boolean ours = same
                    || (regular
                            && (ownedBefore.contains(file.path())
                                    ? GeneratedMark.isOnOrBegun(target)
                                    : GeneratedMark.isOn(target)));
            if (!ours) {
                refuse(
                        file,
                        "it exists, and asconst did not write it",
                        "move or delete it, or give the definition another $name");
                return;
            }
            if (!rivals.isEmpty()) {
                contested = true;
                refuse(
                        file,
                        "another execution generates it from " + rivals.get(0),
                        "give one of them another $name or $package, or another output folder; "
                                + "if that execution no longer generates it, delete the file");
                return;
            }
            if (same) {
                return;
            }
            if (!Files.isWritable(target)) {
                refuse(file, "it is read-only", "make it writable, or delete it");
                return;
            }
        }
        Path folder = FileNames.folderOf(target);
        if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
            refuse(file, "its folder is read-only", "make it writable, or choose another output folder");
        }
        toWrite.put(target, file.bytes());
    }

    private void refuse(OutputFile file, String why, String fix) {
        String message = "cannot write " + root + File.separator + file.path() + ": " + why;
        Location origin = file.origin();
        if (origin == null) {
            problems.error(root, message, fix);
        } else {
            problems.error(origin, message, fix);
        }
    }
}
