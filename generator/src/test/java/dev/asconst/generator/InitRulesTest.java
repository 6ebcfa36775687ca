package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each data file under init shows one rule, and lies beside what init writes and says of it. */
class InitRulesTest extends InProject {
    private static final Path CASES = Path.of("src/test/resources/init");
    private static final String EXPECTED = ".expected";

    static Stream<String> cases() {
        return Stream.of(CASES.toFile().list())
                .filter(name -> !name.endsWith(EXPECTED))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theDefinitionAndTheConsoleAreAsExpected(String name) {
        String data = "d" + name.substring(name.lastIndexOf('.'));
        Result result = project.file(data, Project.read(CASES.resolve(name))).init(data);
        Path expected = CASES.resolve(name.substring(0, name.lastIndexOf('.')) + EXPECTED);

        if (!result.succeeded()) {
            Path written = project.in().resolve("a.yaml");
            Project.assertMatches(
                    expected, (Files.exists(written) ? Project.read(written) : "") + project.report(result));
            return;
        }
        String definition = Project.read(project.in().resolve("a.yaml"));
        String notes = result.summary()
                .lines()
                .skip(1)
                .filter(line -> !line.startsWith(" "))
                .map(line -> "> " + line + "\n")
                .collect(Collectors.joining());
        Project.assertMatches(expected, definition + notes);

        project.file("a.yaml", definition.replaceAll("(?m)^# (?=[$ ])", ""));
        assertThat(project.report(project.generate()))
                .as("with every commented line on")
                .isEmpty();
    }
}
