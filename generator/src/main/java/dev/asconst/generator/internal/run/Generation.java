package dev.asconst.generator.internal.run;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.internal.emit.Emitter;
import dev.asconst.generator.internal.emit.GeneratedFile;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.output.Changes;
import dev.asconst.generator.internal.output.OutputFile;
import dev.asconst.generator.internal.output.OutputFolder;
import dev.asconst.generator.internal.output.Provenance;
import dev.asconst.generator.internal.resolve.Resolver;
import dev.asconst.generator.internal.source.FileNames;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Generates each definition in its own style. When nothing has changed, it loads neither parser nor emitters. */
public final class Generation extends Run {
    public Generation(Request request) {
        super(request);
    }

    @Override
    Result run(List<Input> inputs) {
        OutputFolder folder = folder("generate");
        String stamp = Stamp.of(request, inputs);
        Provenance last = problems.errorCount() == 0 ? folder.lastRunIfCurrent(stamp) : null;
        return last == null ? generate(inputs, folder, stamp) : repeat(last);
    }

    private Result repeat(Provenance last) {
        sources.addAll(last.inputs().keySet());
        for (Problem warning : last.warnings()) {
            problems.add(Problems.moved(warning, asGiven(warning.file())));
        }
        if (mustStop()) {
            return failure();
        }
        String summary = Texts.count(last.definitions(), "definition") + ", up to date in " + request.outputDirectory();
        return success(new Changes(List.of(), 0, List.of()), summary);
    }

    /** Spells a path as a full run would: from the input that leads to it. */
    private Path asGiven(Path file) {
        for (Path input : request.inputs()) {
            if (file.startsWith(FileNames.absolute(input))) {
                return input.resolve(FileNames.way(input, file));
            }
        }
        return request.inputs().get(0).isAbsolute() ? file : FileNames.way(Path.of(""), file);
    }

    private Result generate(List<Input> inputs, OutputFolder folder, String stamp) {
        Map<Path, String> checksums = new HashMap<>();
        List<Definition> definitions = resolve(inputs, checksums);
        if (mustStop()) {
            return failure();
        }
        Emitter emitter = new Emitter(definitions);
        List<OutputFile> files = new ArrayList<>();
        for (Definition definition : definitions) {
            for (GeneratedFile file : emitter.emit(definition)) {
                files.add(new OutputFile(
                        file.path(),
                        file.bytes(request.encoding()),
                        definition.header().at()));
            }
        }
        Changes changes = folder.update(
                files,
                new Provenance(stamp, definitions.size(), checksums, Provenance.UsedProperties.NONE, problems.list()),
                problems);
        return changes == null ? failure() : success(changes, summary(definitions.size(), changes));
    }

    /** A method of its own, so that the nodes of a large file can be collected before its Java is written. */
    private List<Definition> resolve(List<Input> inputs, Map<Path, String> checksums) {
        Loader.Loaded loaded = Loader.load(inputs, request, problems);
        checksums.putAll(loaded.checksums());
        sources.addAll(loaded.checksums().keySet());
        return Resolver.resolve(loaded, problems);
    }

    private String summary(int definitions, Changes changes) {
        String removed =
                changes.removed().isEmpty() ? "" : ", " + changes.removed().size() + " removed";
        if (definitions == 0) {
            StringJoiner inputs = new StringJoiner(", ");
            for (Path input : request.inputs()) {
                inputs.add(input + (Files.exists(input) ? "" : ", which does not exist"));
            }
            return "No definitions in " + inputs + removed;
        }
        return Texts.count(definitions, "definition") + ": "
                + Texts.count(changes.written().size(), "file") + " written, " + changes.unchanged() + " unchanged"
                + removed + " in " + request.outputDirectory();
    }
}
