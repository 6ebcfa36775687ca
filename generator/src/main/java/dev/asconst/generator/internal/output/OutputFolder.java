package dev.asconst.generator.internal.output;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.output.Manifest.Owned;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One execution's share of an output folder. */
public final class OutputFolder {
    /** The modules of a parallel build may share a folder. */
    private static final Object LOCK = new Object();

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
        Manifest own = files.isEmpty() ? null : store.readOwn();
        if (own != null) {
            files.removeAll(own.files().keySet());
        }
        return files;
    }

    /** The last run, if it had this stamp and every file that it read and wrote is as it was; else null. */
    public @Nullable Provenance lastRunIfCurrent(String stamp) {
        Manifest manifest = store.readOwn();
        if (manifest == null
                || !manifest.stamp().equals(stamp)
                || !others().orphans(inputs).isEmpty()) {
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
            List<Problem> warnings = new ArrayList<>();
            for (Problem warning : manifest.warnings()) {
                warnings.add(
                        Problems.moved(warning, base.resolve(warning.file()).normalize()));
            }
            return Links.of(root, read.keySet()).equals(manifest.links())
                    ? new Provenance(
                            manifest.stamp(),
                            manifest.definitions(),
                            manifest.unrecorded(),
                            manifest.environments(),
                            read,
                            manifest.properties(),
                            warnings)
                    : null;
        } catch (InvalidPathException e) {
            return null; // It was written in another locale.
        }
    }

    /** Makes the folder hold these files. Returns null after reporting why it cannot. */
    public @Nullable Changes update(List<OutputFile> files, Provenance run, Problems problems) {
        synchronized (LOCK) {
            try {
                return new Update(root, inputs, store).apply(files, run, problems);
            } catch (IOException e) {
                String where = e instanceof FileSystemException system && system.getFile() != null
                        ? " at " + system.getFile()
                        : "";
                problems.error(
                        root,
                        "cannot write the output folder: " + Texts.reason(e) + where,
                        "check its permissions and free space, or choose another folder");
                return null;
            }
        }
    }

    private OtherExecutions others() {
        try {
            return new OtherExecutions(root, store.readOthers());
        } catch (IOException e) {
            return new OtherExecutions(root, Map.of()); // An update would meet the same fault, and report it.
        }
    }
}
