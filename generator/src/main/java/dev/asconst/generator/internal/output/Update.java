package dev.asconst.generator.internal.output;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.source.Checksum;
import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One change to an output folder. It is planned in full first, so that a refusal changes nothing. */
final class Update {
    private final Path root;
    private final Ledger ledger;
    private final Problems problems;
    private final Map<Path, Optional<Manifest>> others;
    private final Map<String, Owned> before;
    private final Map<String, Owned> after = new LinkedHashMap<>();
    private final Map<Path, byte[]> toWrite = new LinkedHashMap<>();
    private final Map<Path, Boolean> usableFolders = new HashMap<>();

    Update(Path root, Ledger ledger, Problems problems) throws IOException {
        this.root = root;
        this.ledger = ledger;
        this.problems = problems;
        others = ledger.readOthers();
        before = ledger.owned(others);
    }

    /** Returns false after reporting what stands in the way. */
    boolean plan(List<OutputFile> files) {
        int errors = problems.errorCount();
        if (!files.isEmpty() && !isUsable(FileNames.folderOf(ledger.ownFile()))) {
            return false;
        }
        for (OutputFile file : files) {
            Place origin = file.origin();
            String source =
                    origin == null ? "" : FileNames.relative(root, origin.file().path());
            Owned owned = new Owned(Checksum.of(file.bytes()), source);
            after.put(file.path(), owned);
            try {
                plan(file, owned, root.resolve(file.path()));
            } catch (InvalidPathException e) {
                refuse(
                        file,
                        "its name cannot be written in the current locale",
                        "build in a UTF-8 locale, or use ASCII in $name and $package");
            }
        }
        return problems.errorCount() == errors;
    }

    private void plan(OutputFile file, Owned owned, Path target) {
        boolean exists = target.toFile().exists() || Files.isSymbolicLink(target);
        Owned theirs = claimOfOthers(file.path());
        if (exists && theirs != null && !theirs.source().equals(owned.source()) && stillExists(theirs.source())) {
            refuse(
                    file,
                    "another execution generates it from " + theirs.source(),
                    "give one of them another $name or $package, or another output folder");
        } else if (exists
                && !(Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)
                        && (before.containsKey(file.path()) || theirs != null || Ledger.isGenerated(target)))) {
            refuse(
                    file,
                    "it exists, and asconst did not write it",
                    "move or delete it, or give the definition another $name");
        } else if (exists && Checksum.of(target).equals(owned.checksum())) {
            return;
        } else if (exists && !Files.isWritable(target)) {
            refuse(file, "it is read-only", "make it writable, or delete it");
        } else if (isUsable(FileNames.folderOf(target))) {
            toWrite.put(target, file.bytes());
        }
    }

    private @Nullable Owned claimOfOthers(String path) {
        for (Optional<Manifest> other : others.values()) {
            if (other.isPresent() && other.get().files().containsKey(path)) {
                return other.get().files().get(path);
            }
        }
        return null;
    }

    private boolean stillExists(String source) {
        return !source.isEmpty()
                && Files.exists(FileNames.absolute(root).resolve(source).normalize());
    }

    /** Whether files can be made in a folder, once it is there. */
    private boolean isUsable(Path folder) {
        Boolean usable = usableFolders.get(folder);
        if (usable == null) {
            if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                usable = isUsable(FileNames.folderOf(folder));
            } else {
                usable = Files.isDirectory(folder) && Files.isWritable(folder);
                if (!usable) {
                    problems.error(
                            folder,
                            "cannot write the output here: "
                                    + (Files.isDirectory(folder) ? "permission denied" : "this is not a folder"),
                            "make it a writable folder, or choose another output folder");
                }
            }
            usableFolders.put(folder, usable);
        }
        return usable;
    }

    private void refuse(OutputFile file, String why, String cure) {
        String message = "cannot write " + root + File.separator + file.path() + ": " + why;
        Place origin = file.origin();
        if (origin == null) {
            problems.error(root, message, cure);
        } else {
            problems.error(origin, message, cure);
        }
    }

    OutputFolder.Changes apply(OutputFolder.Provenance run) throws IOException {
        // Claimed before they are written, so that the next run can clear up after an interrupted one.
        Map<String, Owned> both = new LinkedHashMap<>(before);
        both.putAll(after);
        if (both.size() > before.size()) {
            Ledger.write(ledger.ownFile(), Manifest.unfinished(both));
        }
        takeOver();
        List<Path> removed = removeStale();
        Set<Path> made = new HashSet<>();
        for (Map.Entry<Path, byte[]> file : toWrite.entrySet()) {
            Path folder = FileNames.folderOf(file.getKey());
            if (made.add(folder) && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file.getKey(), file.getValue());
        }
        Ledger.write(ledger.ownFile(), manifest(run));
        return new OutputFolder.Changes(new ArrayList<>(toWrite.keySet()), after.size() - toWrite.size(), removed);
    }

    /** A file has one owner, or its former owner would later remove it. */
    private void takeOver() throws IOException {
        for (Map.Entry<Path, Optional<Manifest>> other : others.entrySet()) {
            if (other.getValue().isPresent()) {
                Map<String, Owned> left =
                        new LinkedHashMap<>(other.getValue().get().files());
                if (left.keySet().removeAll(after.keySet())) {
                    Ledger.write(other.getKey(), Manifest.unfinished(left));
                }
            }
        }
    }

    private List<Path> removeStale() throws IOException {
        List<Path> removed = new ArrayList<>();
        for (String path : before.keySet()) {
            Path file = after.containsKey(path) ? null : resolve(path);
            // Someone may since have put a file of their own in its place. An empty one is an interrupted write.
            if (file != null && (Ledger.isGenerated(file) || (Files.isRegularFile(file) && Files.size(file) == 0))) {
                Files.delete(file);
                removed.add(file);
                removeEmptyFolders(FileNames.folderOf(file));
            }
        }
        return removed;
    }

    private @Nullable Path resolve(String path) {
        try {
            return root.resolve(path);
        } catch (InvalidPathException e) {
            return null; // It was written in another locale, and cannot be reached in this one.
        }
    }

    private void removeEmptyFolders(Path folder) {
        if (!folder.equals(root)
                && !Files.isSymbolicLink(folder)
                && folder.toFile().delete()) {
            removeEmptyFolders(FileNames.folderOf(folder));
        }
    }

    private Manifest manifest(OutputFolder.Provenance run) {
        Map<String, String> inputs = new TreeMap<>();
        for (Map.Entry<Path, String> input : run.inputs().entrySet()) {
            inputs.put(FileNames.relative(root, input.getKey()), input.getValue());
        }
        List<Problem> warnings = new ArrayList<>();
        for (Problem warning : run.warnings()) {
            warnings.add(Problems.moved(warning, FileNames.way(root, warning.file())));
        }
        return new Manifest(run.stamp(), run.definitions(), inputs, after, warnings);
    }
}
