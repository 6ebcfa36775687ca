package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder under golden has a definition and, for each style, its expected Java and statements that use it. */
class GoldenTest extends InProject {
    private static final Path CASES = Path.of("src/test/resources/golden");

    static Stream<Arguments> cases() {
        return Stream.of(CASES.toFile().list()).sorted().flatMap(name -> Stream.of(Style.values())
                .map(style -> Arguments.of(name, style)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOutputIsAsExpectedAndWorks(String name, Style style) {
        Path folder = CASES.resolve(name);
        Result result = Asconst.generate(
                Request.builder(List.of(folder), project.out()).style(style).build());

        assertThat(result.succeeded()).as(project.report(result)).isTrue();
        assertThat(project.sources()).hasSize(1);
        Project.assertMatches(
                folder.resolve(style + ".java.txt"),
                project.sources().values().iterator().next());
        Compiled.of(project.out(), StandardCharsets.UTF_8).check(Project.read(folder.resolve(style + ".jsh")));
    }
}
