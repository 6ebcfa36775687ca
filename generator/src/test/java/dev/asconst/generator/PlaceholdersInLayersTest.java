package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Placeholders and layers. */
class PlaceholdersInLayersTest extends InProject {
    private static final String EXPAND = "$expand: true\n";

    @Test
    void aWholePlaceholderForAPathKeepsItsTypeAndAllElseIsText() {
        project.file("app.yaml", EXPAND + """
                $types: {count: int}
                port: ${server.port}
                copy: ${server}
                first: ${server.tags.0}
                version: ${v}
                count: ${n}
                fallback: ${unset:${server.port}}
                none: ${nothing:x}|${nothing:}|${unset:}|${unset:{a}}
                nothing:
                v: ${v}
                '${v}': key
                server: {port: 80, tags: [a]}
                """);
        project.compileQuietly(project.generate(Map.of("v", "1.10", "n", "7", "server.port", "1")))
                .check("""
                assertThat(List.of(App.PORT, App.Copy.TAGS, App.FIRST, App.VERSION, App.COUNT, App.FALLBACK,
                    App.NONE)).containsExactly(80, List.of("a"), "a", "1.10", 7, "80", "x|||{a}");
                assertThat(App.asMap()).containsEntry("count", 7).containsEntry("${v}", "key");
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: ${project.versoin}         | 2:4  | did you mean ${project.version}?
            a: ${a}                       | 2:4  | -Da=...
            {a: '${b}', b: 'x${a}'}       |      | cycle: ${b}, ${a}
            a: {b: '${a}'}                | 2:8  | cycle
            a: x${b}\\nb: [1]              | 2:4  | is a list
            a: ${b                        | 2:4  | no closing brace
            a: ${b{c}}                    | 2:4  | cannot hold a brace
            a: {url: http://${host}/x}    | 2:18 | in quotes: "http://${host}/x"
            a: @project.version@          | 2:4  | write ${project.version} and add $expand: true
            $from: ${up}/a.yml            | 2:8  | outside the project
            $from: [{file: a, opt: true}] | 2:19 | use one of: file, document, select, optional
            """)
    void aFaultHasItsPlaceAndFix(String yaml, String place, String said) {
        project.file(
                "a.yaml", place == null ? "{$expand: true, " + yaml.substring(1) : EXPAND + yaml.replace("\\n", "\n"));

        assertThat(project.report(project.generate(Map.of("project.version", "1", "up", "../.."))))
                .startsWith("a.yaml:" + (place == null ? "1:" : place))
                .contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '${a#}${a#}'         | 64 MB of text
            ['${a#}', '${a#}']   | 5 million keys and values
            """, quoteCharacter = '`')
    void placeholdersThatMultiplyAreRefused(String value, String limit) {
        project.file(
                "a.yaml",
                EXPAND + "a0: x\n"
                        + IntStream.range(0, 60)
                                .mapToObj(n -> "a" + (n + 1) + ": " + value.replace("#", "" + n) + "\n")
                                .collect(Collectors.joining()));

        assertThat(project.generate().problems()).singleElement().asString().contains(limit);
    }

    @Test
    void onlyAPropertyThatWasAskedForRegeneratesAndNoneIsInTheManifest() {
        project.file("app.yaml", EXPAND + "a: ${zone}\nb: ${later:none}").generate(Map.of("zone", "hunter2"));

        assertThat(project.generate(Map.of("zone", "hunter2", "other", "x")).summary())
                .contains("up to date");
        project.compileQuietly(project.generate(Map.of("zone", "hunter2", "later", "now")))
                .check("assertThat(App.B).isEqualTo(\"now\");");
        assertThat(Project.filesBelow(project.out().resolve(".asconst")).get(0))
                .content()
                .doesNotContain("hunter2");
    }

    @Test
    void anOptionalLayerMayAppearChangeAndVanish() throws IOException {
        project.file("app.yaml", "$from: [../base.yml, {file: ../local.yml, optional: true}]");
        Project.write(root.resolve("base.yml"), "n: 1");
        project.compile().check("assertThat(App.N).isEqualTo(1);");
        for (String text : List.of("n: 2", "# n: 2", "n: 3")) {
            Project.write(root.resolve("local.yml"), text);
            project.compile()
                    .check("assertThat(App.N).isEqualTo(" + (text.startsWith("#") ? "1" : text.substring(3)) + ");");
        }
        assertThat(project.sources().get("constants/App.java"))
                .startsWith("// Generated by asconst from app.yaml, ../base.yml and ../local.yml.");

        Files.delete(root.resolve("local.yml"));
        project.compile().check("assertThat(App.N).isEqualTo(1);");
    }

    @Test
    void filesThatAPathCouldNameAreDataUnlessItCouldNameAnyFile() {
        project.file("app.yaml", EXPAND + "$from: app-${env}.yml")
                .file("app-dev.yml", "n: 1")
                .file("app-prod.yml", "n: 2")
                .file("app-codes.yml", "$members: [a]")
                .file("any/all.yaml", EXPAND + "$from: ${env}.yml")
                .file("any/dev.yml", "n: 1")
                .file("any/other.yml", "n: 2");

        assertThat(project.report(project.generate(Map.of("env", "dev"))))
                .startsWith("app-codes.yml:1:1: warning")
                .hasLineCount(4);
        assertThat(project.sources()).containsOnlyKeys("constants/App.java", "any/All.java", "any/Other.java");
    }

    @Test
    void layersKeepTheFirstOrderAndTheLastComment() {
        project.file("base.yml", "# Old.\nb: 1\n# Kept.\na: 1\nc: 1")
                .file("all.yml", "x: 0\n---\napp:\n  d: 2\n  a: 2\n  # New.\n  b: 2")
                .file("app.yaml", "$from: [base.yml, {file: all.yml, document: 1, select: app}]\nc: {$name: SEA}")
                .compile()
                .check("assertThat(App.asMap()).hasToString(\"{b=2, a=2, c=1, d=2}\"); "
                        + "assertThat(App.SEA).isEqualTo(1);");

        assertThat(project.sources().get("constants/App.java"))
                .containsSubsequence("New.", " B =", "Kept.", " A =")
                .doesNotContain("Old.");
    }

    @ForMembers
    void rowsMergeByKey(Style style) {
        project.file("a.csv", "id,n\nx,1\ny,2")
                .file("b.yml", "[{id: y, n: 3}, {id: z, n: 4}]")
                .file("keys.yml", "[p, q]")
                .file(
                        "row.yaml",
                        "$from: [a.csv, b.yml]\n$key: id\n# The first.\nx: {note: hi, $name: FIRST}\nw: {n: 5}")
                .file("key.yaml", "$from: keys.yml\nq: {$aliases: [queue]}\nr:");
        project.compileQuietly(project.generate(style)).check("""
                assertThat(Row.all()).extracting(Row::n).containsExactly(1, 3, 4, 5);
                assertThat(Row.FIRST.note()).contains("hi");
                assertThat(Key.all()).containsExactly(Key.P, Key.fromKey("queue"), Key.R);
                """);
        assertThat(project.sources().get("constants/Row.java")).contains("The first.");
    }
}
