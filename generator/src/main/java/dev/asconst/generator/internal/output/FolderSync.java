package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One change to an output folder: files written, stale ones removed, and the manifests kept in step. */
final class FolderSync {
    private final Path root;
    private final List<Path> inputs;
    private final ManifestStore store;
    private final OtherExecutions others;
    private final Map<String, Owned> before;
    private final Map<String, Owned> after = new LinkedHashMap<>();

    FolderSync(Path root, List<Path> inputs, ManifestStore store) {
        this.root = root;
        this.inputs = inputs;
        this.store = store;
        others = new OtherExecutions(root, store.readOthers());
        Manifest last = store.readOwn();
        before = last == null ? Map.of() : last.files();
    }

    /** Returns null after reporting what stands in the way. */
    @Nullable
    Changes apply(List<OutputFile> files, RunRecord run, Problems problems) throws IOException {
        int errors = problems.errorCount();
        WritePlan plan = new WritePlan(root, before.keySet(), others, problems);

        for (OutputFile file : files) {
            Location origin = file.origin();
            Owned owned = new Owned(
                    Checksum.of(file.bytes()),
                    origin == null ? "" : FileNames.relative(root, origin.file().path()));
            after.put(file.path(), owned);
            plan.add(file, owned);
        }
        if (plan.isContested()) {
            giveUpStale();
        }
        if (problems.errorCount() > errors) {
            return null;
        }

        try (StagedFiles staged = new StagedFiles("output")) {
            List<Path> removed = replace(plan.toWrite(), run, staged);
            return new Changes(
                    new ArrayList<>(plan.toWrite().keySet()),
                    after.size() - plan.toWrite().size(),
                    removed);
        }
    }

    /** Writes all that takes room, and only then changes a file. Returns those that it has removed. */
    private List<Path> replace(Map<Path, byte[]> files, RunRecord run, StagedFiles staged) throws IOException {
        for (Map.Entry<Path, byte[]> file : files.entrySet()) {
            staged.add(file.getKey(), file.getValue(), root);
        }
        if (!after.isEmpty()) {
            staged.add(store.ownFile(), manifest(run).toBytes(), store.folder());
        }
        // Claimed before they are in place, so that the next run can clear up after an interrupted one.
        Map<String, Owned> both = new LinkedHashMap<>(before);
        both.putAll(after);
        if (both.size() > before.size()) {
            ManifestStore.write(store.ownFile(), Manifest.unfinished(Map.of(), both));
        }
        Set<String> stale = stale();
        List<Path> removed = remove(stale);
        others.release(stale, after);
        staged.commit();
        if (after.isEmpty()) {
            Files.deleteIfExists(store.ownFile());
        }

        return removed;
    }

    /** Lets the other execution have what this one no longer makes, or two that swap files would wait for ever. */
    private void giveUpStale() throws IOException {
        Manifest last = store.readOwn();
        if (last != null && !after.keySet().containsAll(before.keySet())) {
            Map<String, Owned> kept = new LinkedHashMap<>(before);
            kept.replaceAll((path, file) -> after.containsKey(path) ? file : new Owned("", file.source()));
            ManifestStore.write(store.ownFile(), Manifest.unfinished(last.inputs(), kept));
        }
    }

    private Set<String> stale() {
        Set<String> stale = others.orphans(inputs);
        stale.addAll(others.renamed(after));
        stale.addAll(before.keySet());
        stale.removeAll(after.keySet());
        return stale;
    }

    private List<Path> remove(Set<String> paths) throws IOException {
        List<Path> removed = new ArrayList<>();
        for (String path : paths) {
            Path file = resolve(path);
            // Someone may since have put a file of their own in its place.
            if (file != null && GeneratedMark.isOnOrBegun(file)) {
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

    private Manifest manifest(RunRecord run) {
        Map<String, String> read = new TreeMap<>();
        for (Map.Entry<Path, String> input : run.inputs().entrySet()) {
            read.put(FileNames.relative(root, input.getKey()), input.getValue());
        }

        return new Manifest(
                run.stamp(),
                run.definitions(),
                run.unrecorded(),
                run.environments(),
                read,
                SymbolicLinks.of(root, run.inputs().keySet()),
                run.properties(),
                after);
    }
}
