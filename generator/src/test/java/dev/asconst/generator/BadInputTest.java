package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file or folder under bad lies beside a .txt file of what a user is told about it. */
class BadInputTest extends InProject {
    private static final Path CASES = Path.of("src/test/resources/bad");

    static Stream<String> cases() {
        return Stream.of(CASES.toFile().list())
                .filter(name -> !name.endsWith(".txt"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theMessagesAreAsExpected(String name) {
        Path input = CASES.resolve(name);
        for (Path file : Project.filesBelow(input)) {
            project.file(Files.isDirectory(input) ? input.relativize(file).toString() : name, Project.read(file));
        }

        Result result = project.generate();

        assertThat(result.problems()).isNotEmpty();
        Project.assertMatches(CASES.resolve(name.replace(".yaml", "") + ".txt"), project.report(result));
        if (!result.succeeded()) {
            assertThat(project.out()).doesNotExist();
        }
    }

    @Test
    void aRepeatingMistakeIsCutShort() {
        project.file("a.yaml", "$types: {n: list<int>}\nn: [" + "x, ".repeat(5000) + "]");

        List<Problem> problems = project.generate().problems();

        assertThat(problems).hasSize(1001);
        assertThat(problems.get(1000).message()).contains("only the first 1,000");
    }

    @Test
    void aPlaceAfterAnEmojiIsCountedInCharacters() {
        project.file("a.yaml", "# 👍👍\nx: {👍a: 1, 👍a: 2}");

        assertThat(project.report(project.generate()))
                .startsWith("a.yaml:2:12: error")
                .contains("a.yaml:2:5: note");
    }
}
