package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    void aRepeatingMistakeIsCutShortAndHidesNoOther() {
        project.file("a.yaml", "$types: {n: list<int>, z: date}\nn: [" + "x, ".repeat(5000) + "]\nz: soon")
                .file("b.yaml", "[");
        Result result = project.generate();
        assertThat(result.problems()).hasSize(53);
        assertThat(project.report(result))
                .containsSubsequence("not a valid date", "4,950 more in this file", "b.yaml:1:");
    }

    @ForEachStyle
    void oneTypoOverManyRowsIsOneError(Style style) {
        String rows = IntStream.range(0, 1100).mapToObj(n -> "k" + n + ": 1\n").collect(Collectors.joining());
        project.file("a.yaml", "$types: {value: itn, k0: int}\n" + rows)
                .file("b.yaml", "$lookup: [x]\n$types: {x: int}\ny: 1");
        assertThat(project.generate(style).problems())
                .filteredOn(problem -> problem.file().endsWith("a.yaml"))
                .hasSize(1);
        assertThat(project.report(project.generate(style))).contains("did you mean int?", "b.yaml:2:");
    }

    @Test
    void onlyTheWrongReferencesThatAreShownGetASuggestion() {
        project.file(
                "a.yaml",
                IntStream.range(0, 4000).mapToObj(n -> "- key-" + n + "\n").collect(Collectors.joining()));
        project.file(
                "b.yaml",
                "$types: {value: A}\n"
                        + IntStream.range(0, 1000)
                                .mapToObj(n -> "r" + n + ": kye-" + n + "\n")
                                .collect(Collectors.joining()));
        Result result = project.generate();
        assertThat(result.problems()).filteredOn(Problem::isError).hasSize(51);
        assertThat(project.report(result)).contains("did you mean key-49?", "950 more in this file");
    }

    @Test
    void aPlaceAfterAnEmojiIsCountedInCharacters() {
        project.file("a.yaml", "# 👍👍\nx: {👍a: 1, 👍a: 2}");

        assertThat(project.report(project.generate()))
                .startsWith("a.yaml:2:12: error")
                .contains("a.yaml:2:5: note");
    }

    @Test
    void aRepeatingMistakeInDirectivesIsCountedToo() {
        project.file(
                "a.yaml",
                IntStream.range(0, 60)
                        .mapToObj(n -> "k" + n + ": {$doc: [x]}\n")
                        .collect(Collectors.joining()));

        assertThat(project.report(project.generate())).contains("10 more in this file like the one on line 1");
    }

    @Test
    void aDocumentsNumberInAFixCountsTheEmptyOnes() {
        project.file("a.yaml", "---\n---\na: 1\n---\nb: 1");

        assertThat(project.report(project.generate())).containsSubsequence("$document: 1", "$document: 2");
    }
}
