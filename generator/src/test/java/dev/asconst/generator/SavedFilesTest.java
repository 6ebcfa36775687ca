package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them. */
class SavedFilesTest extends InProject {
    private static final String CLEAN = """
            # Größe.
            size: 4 # In 👍.
            names:
              - é
            text: |
              one
              two
            """;

    static Stream<Arguments> savedOtherwise() {
        return Stream.of(
                Arguments.of("\ufeff" + CLEAN, "UTF-8"),
                Arguments.of("\ufeff" + CLEAN, "UTF-16LE"),
                Arguments.of("\ufeff" + CLEAN, "UTF-16BE"),
                Arguments.of(CLEAN.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of(CLEAN.replace("\n", "\r"), "UTF-8"),
                Arguments.of(CLEAN.strip(), "UTF-8"),
                Arguments.of(CLEAN.replace("names", "\ufeffnames"), "UTF-8"),
                Arguments.of(
                        CLEAN.replace(".\n", ".  \n").replace(":\n", ": \n").replace("é\n", "é \n"), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howAFileIsSavedMakesNoDifference(String text, String encoding) {
        project.file("a.yaml", CLEAN).generate();
        Project other =
                new Project(root.resolve("with space")).file("a.yaml", text.getBytes(Charset.forName(encoding)));

        other.generate();

        assertThat(other.sources()).isNotEmpty().isEqualTo(project.sources());
    }

    @Test
    @EnabledOnOs(OS.LINUX) // Other systems refuse such a name.
    void aFolderThatTheLocaleCannotDecodeNeedsAPackage() {
        Path file = Path.of(URI.create(root.toUri() + "in/donn%E9es/a.yaml"));
        assumeTrue(file.toString().indexOf(0xfffd) >= 0, "a Latin-1 locale decodes every byte");
        Project.write(file, "[x, y]");

        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("folder cannot be read in the current locale", "add a $package");

        Project.write(file, "{$package: data, $members: [x, y]}");

        assertThat(project.generate().problems()).isEmpty();
        assertThat(project.sources()).containsOnlyKeys("data/A.java");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, cé, a.yaml:2:5, not valid UTF-8", "UTF-16LE, c, a.yaml:1:2, without a BOM"})
    void aDefinitionInAnotherEncodingIsRefused(String encoding, String value, String place, String cause) {
        project.file("a.yaml", ("a: 1\r\nb: " + value + "\n").getBytes(Charset.forName(encoding)));

        assertThat(project.report(project.generate())).startsWith(place).contains(cause, "save the file as UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"US-ASCII", "ISO-8859-1", "Shift_JIS", "UTF-16"})
    void whatTheOutputEncodingLacksIsEscaped(String name) {
        project.file("word.yaml", "$style: enum\né: '¥ 日本 👍 \\é' # C:\\é\n");
        Charset encoding = Charset.forName(name);

        Asconst.generate(project.request().encoding(encoding).build());

        Compiled.of(project.out(), encoding).check("assertThat(Word.É.value()).isEqualTo(\"¥ 日本 👍 \\\\é\");");
    }

    @Test
    void onlyVisibleYamlFilesThatThePatternsWantAreRead() {
        project.file("a.YML", "[x]")
                .file("sub/b.yaml", "[x]")
                .file("sub/draft-c.yaml", "[")
                .file("._a.yaml", "[")
                .file("d.txt", "[")
                .file("e.yaml", "[");

        Asconst.generate(project.request()
                .includes(List.of("**/*.YML", "sub/"))
                .excludes(List.of("**/draft-?.*"))
                .build());

        assertThat(project.sources()).containsOnlyKeys("constants/A.java", "sub/B.java");
    }

    @Test
    void mergesKeepTheOrderAndOwnKeysWin() {
        project.file("env.yaml", "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {w: 0, <<: [*a, *b], x: 3, '<<': 4}")
                .compile()
                .check("assertThat(Env.asMap().get(\"c\")).hasToString(\"{w=0, x=3, y=1, z=2, <<=4}\");");
    }

    @Test
    void commentsBecomeJavadoc() {
        project.file("pool.yaml", """
                # Copyright and licence, which stand apart.

                # ------
                # Above.
                a: 1 # After.
                b: | # On the header.
                  # Not a comment.
                c: 'x # not one' # Real.
                d: {$value: 1, $doc: Given.} # Passed over.
                e: [x#y]
                """).generate();

        assertThat(project.sources().get("constants/Pool.java"))
                .containsSubsequence(
                        "* Above.",
                        "* After.",
                        " A =",
                        "/** On the header. */",
                        " B =",
                        "/** Real. */",
                        " C =",
                        "/** Given. */",
                        " D =")
                .doesNotContain("licence", "---", "Passed over", "* Not", "* not", "* y");
    }

    @Test
    void aDataFileIsPureDataAndNoDefinition() {
        project.file("second.yaml", "$from: vendor/all.yml\n$document: 1\n$select: a.b.1")
                .file("vendor/all.yml", "$from: ../third.yaml\n---\na.b: [0, {$ref: x}]")
                .file("third.yaml", "[x]")
                .compile()
                .check("assertThat(Second.DOLLAR_REF).isEqualTo(\"x\");");

        assertThat(project.sources()).containsOnlyKeys("constants/Second.java", "constants/Third.java");
    }

    @Test
    void aLinkDoesNotLeadOutOfTheProject(@TempDir Path elsewhere) throws IOException {
        Project.write(elsewhere.resolve("data.yml"), "a: 1");
        project.file("a.yaml", "$from: ../link.yml");
        Files.createSymbolicLink(root.resolve("link.yml"), elsewhere.resolve("data.yml"));

        assertThat(project.report(project.generate())).contains("outside the project");
    }

    @Test
    void emojiSurviveTheEndOfTheParsersBuffer() {
        for (String shift : List.of("", "x")) {
            project.file("a.yaml", "text: " + shift + "👍".repeat(70_000))
                    .compile()
                    .check("assertThat(A.TEXT.equals(\"" + shift + "\" + \"👍\".repeat(70_000))).isTrue();");
        }
    }
}
