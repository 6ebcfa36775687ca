package dev.asconst.generator.internal.run;

import dev.asconst.generator.Needs;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.load.Input;
import dev.asconst.generator.internal.load.Inputs;
import dev.asconst.generator.internal.load.Loader;
import dev.asconst.generator.internal.load.transform.BuildProperties;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.problems.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds what a run would read, by loading its definitions. It writes nothing, and goes on despite any fault. */
public final class NeedsFinder {
    private NeedsFinder() {}

    public static Needs of(Options options) {
        List<Path> paths = new ArrayList<>(LockFile.of(options));
        List<Input> inputs = Inputs.find(options, Problems.ignored());
        // A lock knows a type that has moved by finding it among the files that the patterns leave out.
        boolean isLocked = paths.stream().anyMatch(Files::exists);
        List<Input> seen = isLocked ? Inputs.findAll(options) : inputs;
        for (Input input : seen) {
            paths.add(input.file());
        }
        BuildProperties properties = new BuildProperties(options);
        boolean needsLibraries = false;
        try {
            Loader.Loaded loaded = Loader.load(inputs, options, properties, Problems.ignored());
            paths.addAll(loaded.checksums().keySet());
            needsLibraries = loaded.definitions().stream()
                    .anyMatch(each -> each.style() == Style.SEALED
                            && each.settings().api().with() == null);
        } catch (RuntimeException | StackOverflowError e) {
            // The run itself meets the same fault, and reports it.
        }
        SortedSet<Path> files = new TreeSet<>();
        paths.forEach(path -> files.add(FileNames.absolute(path)));
        return new Needs(
                List.copyOf(files),
                properties.allAskedFor(),
                needsLibraries ? options.classPath().jsonLibraries() : List.of());
    }
}
