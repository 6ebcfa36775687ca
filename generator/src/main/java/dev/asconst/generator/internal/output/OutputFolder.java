package dev.asconst.generator.internal.output;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.source.Checksum;
import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One execution's share of an output folder. */
public final class OutputFolder {
    /** The modules of a parallel build may share a folder. */
    private static final Object LOCK = new Object();

    private final Path root;
    private final Ledger ledger;

    /** What a run is recorded with, beside its files. */
    public record Provenance(String stamp, int definitions, Map<Path, String> inputs, List<Problem> warnings) {}

    /** What an update did. */
    public record Changes(List<Path> written, int unchanged, List<Path> removed) {}

    public OutputFolder(Path root, String execution) {
        this.root = root;
        ledger = new Ledger(root, execution);
    }

    /** The last run, if it had this stamp and every file that it read and wrote is as it was; else null. */
    public @Nullable Provenance lastRunIfCurrent(String stamp) {
        Manifest manifest = ledger.readOwn();
        if (manifest == null || !manifest.stamp().equals(stamp)) {
            return null;
        }
        try {
            Map<Path, String> inputs = new LinkedHashMap<>();
            Path base = FileNames.absolute(root);
            for (Map.Entry<String, String> input : manifest.inputs().entrySet()) {
                Path file = base.resolve(input.getKey()).normalize();
                inputs.put(file, input.getValue());
                if (!Checksum.of(file).equals(input.getValue())) {
                    return null;
                }
            }
            for (Map.Entry<String, Manifest.Owned> file : manifest.files().entrySet()) {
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
            return new Provenance(stamp, manifest.definitions(), inputs, warnings);
        } catch (InvalidPathException e) {
            return null; // It was written in another locale.
        }
    }

    /** Makes the folder hold these files. Returns null after reporting why it cannot. */
    public @Nullable Changes update(List<OutputFile> files, Provenance run, Problems problems) {
        synchronized (LOCK) {
            try {
                Update update = new Update(root, ledger, problems);
                return update.plan(files) ? update.apply(run) : null;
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
}
