package dev.asconst.generator.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Result;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Gives each try of a property an empty project. */
abstract class Scratch {
    private Path root;
    protected Project project;

    @BeforeTry
    void makeProject() throws IOException {
        root = Files.createTempDirectory("asconst");
        project = new Project(root);
    }

    @AfterTry
    void removeProject() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** Whether it generated; if not, asserts that it said where and how to mend it. */
    protected boolean accepts(Result result) {
        assertThat(result.problems())
                .as(project.report(result))
                .allMatch(problem -> problem.line() > 0 && !problem.cure().isEmpty());
        return result.succeeded();
    }
}
