package dev.asconst.generator.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Internals;
import dev.asconst.generator.Request;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the comparison's stages, short of writing anything. */
final class Comparisons {
    private Comparisons() {}

    /** With no compiler, so no bytecode is measured. */
    static List<ComparedDefinition> of(Request request) {
        Problems problems = new Problems();
        Analyser.Policy policy =
                new Analyser.Policy(JavaTarget.RECORDS, JavaTarget.EXISTING, Set.of(), Set::of, false, true);
        List<ComparedDefinition> all =
                new Variants(Internals.load(request, problems), policy, null).compare(new Measurer(null), problems);
        assertThat(all).as(problems.list().toString()).isNotEmpty();
        return all;
    }

    static ComparedDefinition of(Project project, String yaml) {
        return of(project.file("a.yaml", yaml).request().build()).get(0);
    }

    /** The definitions of the examples and of the golden files, less the records of settings. */
    static Stream<ComparedDefinition> ofExamples() {
        Stream<Path> golden = Project.filesBelow(Path.of("src/test/resources/golden")).stream()
                .filter(file -> file.toString().endsWith(".yaml"));
        Stream<Path> examples = Stream.of(new File("../examples").listFiles())
                .map(module -> module.toPath().resolve("src/main/constants"))
                .filter(Files::isDirectory);
        return Stream.concat(golden, examples)
                .sorted()
                .flatMap(input -> of(Request.builder(List.of(input), Path.of("unused"))
                                .projectDirectory(Path.of(".."))
                                .properties(Map.of("project.version", "1"))
                                .build())
                        .stream())
                .filter(compared -> !compared.source().settings().isRecord());
    }

    /** Writes the variant into the project's output folder, and compiles it. */
    static Compiled compile(Project project, Variant variant) {
        Path folder = project.out().resolve(variant.style().toString());
        variant.files().forEach(file -> Project.write(folder.resolve(file.path()), file.source()));
        return Compiled.withLibraries(folder);
    }
}
