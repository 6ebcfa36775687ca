package dev.asconst.generator.internal.run;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Result;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Inputs;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.output.OutputFolder;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the goals share: how they end, and that nothing escapes them as an exception. */
abstract class Goal {
    protected final Options options;
    protected final Problems problems = new Problems();
    private final List<Path> sources = new ArrayList<>();
    protected final BuildProperties properties;
    private @Nullable Path inHand;

    Goal(Options options) {
        properties = new BuildProperties(options);
        this.options = options;
    }

    public final Result run() {
        try {
            List<Input> inputs = find();

            inHand = inputs.size() == 1 ? inputs.get(0).file() : null;
            return run(inputs);
        } catch (OutOfMemoryError e) {
            crash("there is not enough memory for this much data", "give Java more, as with -Xmx4g, or split the data");
        } catch (RuntimeException | StackOverflowError e) {
            String where = e.getStackTrace().length == 0 ? "" : " in " + e.getStackTrace()[0];
            crash("asconst failed: " + e + where, "this is a fault in asconst: please report it, with the input");
        }
        return failure();
    }

    List<Input> find() {
        return Inputs.find(options, problems);
    }

    abstract Result run(List<Input> inputs);

    private void crash(String message, String fix) {
        Path first = options.inputs().isEmpty()
                ? options.outputDirectory()
                : options.inputs().get(0);
        problems.error(inHand == null ? first : inHand, message, fix);
    }

    /** This execution's share of the output folder. */
    final OutputFolder folder(String goal) {
        Set<String> inputs = new TreeSet<>();
        for (Path input : options.inputs()) {
            inputs.add(FileNames.relative(options.outputDirectory(), input));
        }
        return new OutputFolder(
                options.outputDirectory(),
                options.inputs(),
                goal + " " + options.execution().orElse(inputs.toString()),
                options.manifestBeside());
    }

    private Loader.Loaded load(List<Input> inputs) {
        Loader.Loaded loaded = Loader.load(inputs, options, properties, problems);
        noteSources(loaded.checksums());
        return loaded;
    }

    /**
     * Loads and analyses the inputs. The nodes stay inside this method, so they are collected before code is written.
     */
    final Analysis analyse(List<Input> inputs) {
        Loader.Loaded loaded = load(inputs);
        List<Analyser.Job> jobs = new ArrayList<>();
        Set<QualifiedName> styledByBuild = new HashSet<>();
        Set<String> environments = new TreeSet<>();
        for (LoadedDefinition definition : loaded.definitions()) {
            checkData(definition);
            environments.add(
                    definition.settings().isRecord() ? "" : definition.data().chosenName());
            jobs.add(new Analyser.Job(definition, definition.style(), problems));
            if (options.style().isPresent() && definition.settings().style() == null) {
                styledByBuild.add(definition.name());
            }
        }
        environments.remove("");
        return new Analysis(
                Analyser.analyse(jobs, loaded.broken(), policy(false)),
                styledByBuild,
                String.join(", ", environments),
                loaded.checksums());
    }

    /** Reports the data that this goal must not write. */
    void checkData(LoadedDefinition definition) {}

    /** Notes the files that were read. Folders and absent layers have checksums too, and are left out. */
    final void noteSources(Map<Path, String> checksums) {
        for (Map.Entry<Path, String> file : checksums.entrySet()) {
            if (Files.exists(file.getKey()) && !Files.isDirectory(file.getKey())) {
                sources.add(file.getKey());
            }
        }
    }

    /**
     * The rules for the analysis. Both targets take Java's view of what is a record, so that they hold the same data.
     */
    final Analyser.Policy policy(boolean keysForHolders) {
        Set<Library> with = EnumSet.noneOf(Library.class);
        for (String name : options.with()) {
            with.add(Library.find(name).orElseThrow());
        }
        return new Analyser.Policy(
                JavaTarget.RECORDS,
                JavaTarget.EXISTING,
                with,
                properties::jsonLibraries,
                options.getters(),
                keysForHolders);
    }

    /** Whether the run must stop. Call it once, when every problem with the definitions is known. */
    final boolean mustStop() {
        List<Problem> found = problems.list();
        if (options.failOnWarning() && problems.errorCount() == 0 && !found.isEmpty()) {
            problems.error(
                    found.get(0).file(),
                    "failOnWarning is set, and there " + (found.size() == 1 ? "is " : "are ")
                            + Texts.count(found.size(), "warning"),
                    "mend what each says, or unset failOnWarning");
        }
        return problems.errorCount() > 0;
    }

    final Result failure() {
        List<Problem> found = properties.withoutSecrets(problems.list());
        int errors = (int) found.stream().filter(Problem::isError).count();
        return new Result(found, List.copyOf(sources), List.of(), "asconst found " + Texts.count(errors, "error"));
    }

    final Result success(Changes changes, String summary) {
        List<Path> changed = new ArrayList<>(changes.written());
        changed.addAll(changes.removed());
        return new Result(properties.withoutSecrets(problems.list()), List.copyOf(sources), changed, summary);
    }
}
