package dev.asconst.generator.internal.run;

import dev.asconst.generator.Result;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.lock.Lock;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.output.OutputFile;
import dev.asconst.generator.internal.output.OutputFolder;
import dev.asconst.generator.internal.output.RunRecord;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Generates each definition in its own style. When nothing has changed, it loads neither parser nor target. */
abstract class Generation extends Goal {
    protected final OutputFolder folder;
    private final List<LockFile> locks = new ArrayList<>();

    Generation(Options options, String goal) {
        super(options);
        folder = folder(goal);
    }

    /** What else decides the output, beside the request and the inputs. */
    abstract String otherInputs();

    /**
     * Reports what the target language cannot express. The model may hold stand-ins for faults already reported.
     * Returns the way to the files, for a run with no error.
     */
    abstract Supplier<List<OutputFile>> check(List<Definition> definitions);

    /** What the summary says of the definitions that this goal writes nothing for. */
    String passedOver(Analysis analysis) {
        return "";
    }

    @Override
    final Result run(List<Input> inputs) {
        for (Path path : LockFile.of(options)) {
            LockFile lock = LockFile.read(path, problems);
            if (lock.bytes() != null) {
                locks.add(lock);
            } else if (options.lockFile().isPresent() && !inputs.isEmpty() && !Files.exists(path)) {
                problems.error(
                        path,
                        "there is no lock here, so nothing would be checked",
                        "correct the path; or for a first lock, run "
                                + options.commands().lock());
            }
        }
        String stamp = OptionsChecksum.of(options, inputs, otherInputs(), locks);
        RunRecord last = problems.errorCount() == 0 ? folder.lastRunIfCurrent(stamp) : null;
        boolean current = last != null
                && properties
                        .checksum(last.properties().names())
                        .equals(last.properties().checksum());
        return last != null && current ? repeat(last) : generate(inputs, stamp);
    }

    private Result repeat(RunRecord last) {
        noteSources(last.inputs());

        return success(
                new Changes(List.of(), 0, List.of()),
                subject(last.definitions(), last.environments()) + ", up to date in " + options.outputDirectory()
                        + ofLock(last.unrecorded()));
    }

    private Result generate(List<Input> inputs, String stamp) {
        Analysis analysis = analyse(inputs);
        List<Definition> definitions = analysis.definitions();
        int unrecorded = checkLocks(inputs, analysis);
        Supplier<List<OutputFile>> files = check(definitions);
        if (mustStop()) {
            return failure();
        }
        Changes changes = folder.sync(files.get(), provenance(stamp, unrecorded, analysis), problems);
        return changes == null
                ? failure()
                : success(changes, summary(analysis, changes) + passedOver(analysis) + ofLock(unrecorded));
    }

    /** Checks the locks, unless the model has faults. Returns the number of members that the locks lack. */
    private int checkLocks(List<Input> inputs, Analysis analysis) {
        boolean isValid = problems.errorCount() == 0;
        int unrecorded = 0;
        for (LockFile file : locks) {
            Lock lock = file.parse(problems);
            if (lock != null && isValid) {
                Lock.Verdict verdict = new RunScope(
                                options, file.path(), inputs, analysis, this instanceof JavaGeneration)
                        .check(lock);
                verdict.breaks().forEach(each -> each.report(options.commands(), problems));
                unrecorded += verdict.unrecorded();
            }
        }
        return unrecorded;
    }

    private String ofLock(int unrecorded) {

        return unrecorded == 0
                ? ""
                : "; " + Texts.count(unrecorded, "new or changed member") + " not yet in the lock, so run "
                        + options.commands().lock();
    }

    private RunRecord provenance(String stamp, int unrecorded, Analysis analysis) {
        List<String> names = properties.askedFor();
        RunRecord.UsedProperties used = new RunRecord.UsedProperties(names, properties.checksum(names));
        // Only a full run can show the warnings again.
        boolean canRepeat = problems.list().isEmpty() && properties.canRecordAll();
        return new RunRecord(
                canRepeat ? stamp : "",
                analysis.definitions().size(),
                unrecorded,
                analysis.environments(),
                analysis.checksums(),
                used);
    }

    private static String subject(int definitions, String environments) {
        return Texts.count(definitions, "definition")
                + (environments.isEmpty() ? "" : " for the environment " + environments);
    }

    private String summary(Analysis analysis, Changes changes) {
        int definitions = analysis.definitions().size();
        String removed =
                changes.removed().isEmpty() ? "" : ", " + changes.removed().size() + " removed";
        if (definitions == 0) {
            StringJoiner inputs = new StringJoiner(", ");
            for (Path input : options.inputs()) {
                inputs.add(input + (Files.exists(input) ? "" : ", which does not exist"));
            }
            return "No definitions in " + inputs + removed;
        }
        return subject(definitions, analysis.environments()) + ": "
                + Texts.count(changes.written().size(), "file") + " written, " + changes.unchanged() + " unchanged"
                + removed + " in " + options.outputDirectory();
    }
}
