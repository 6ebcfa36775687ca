package dev.asconst.generator.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.report.Report;
import dev.asconst.generator.internal.report.SummaryTable;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompareTest extends InProject {
    /** Runs the comparison, and gives the page of one definition. */
    private String page(String type) {
        index();
        return Project.read(project.out().resolve("definitions/constants/" + type + ".html"));
    }

    private String index() {
        Result result = Asconst.compare(project.request().build());
        assertThat(result.succeeded()).as(project.report(result)).isTrue();
        return Project.read(project.out().resolve("index.html"));
    }

    @Test
    void theFiguresAreThoseOfTheFilesWritten() {
        project.file("status.yaml", "$style: holder\nok: {code: 200}\ngone: {code: 410}");

        String page = page("Status");

        for (Style style : Style.values()) {
            Collection<byte[]> classes = Compiled.of(project.out().resolve(style.toString()), StandardCharsets.UTF_8)
                    .classes()
                    .values();
            int bytes = classes.stream().mapToInt(file -> file.length).sum();
            long lines = project.sources()
                    .get(style + "/constants/Status.java")
                    .lines()
                    .count();
            String cell = "<td data-style=" + style + ">";
            assertThat(page)
                    .containsSubsequence(
                            "Source lines",
                            cell + lines,
                            "Bytecode",
                            cell + Texts.number(bytes) + " bytes in " + classes.size() + " class");
        }
    }

    @Test
    void withNoCompilerItSaysSo() {
        project.file("a.yaml", "[x]");

        List<ComparedDefinition> all = Comparisons.of(project.request().build());

        assertThat(Report.pageOf(all.get(0))).contains("not measured: there is no Java compiler");
        assertThat(SummaryTable.of(all)).contains("no Java compiler");
    }

    @Test
    void aStyleThatCannotExpressADefinitionSaysWhy() {
        project.file("problem.yaml", "late: {$params: {id: long}}\nlost:")
                .file("app.yaml", "$types: {usual: Problem}\nusual: lost")
                .file("wired.yaml", "$with: [jackson, jpa]\n$members: [a]");

        assertThat(page("Problem") + page("App") + page("Wired"))
                .contains("$params needs the sealed style", "References to Problem are shown as keys", "without $with")
                .doesNotContain("not measured");
        assertThat(project.sources().keySet())
                .filteredOn(path -> path.contains("Problem"))
                .containsExactly("sealed/constants/Problem.java");
    }

    @Test
    void aDefinitionThatNoStyleCanExpressFailsTheRun() {
        project.file("a.yaml", "m: 1\nM: 2");

        assertThat(project.report(Asconst.compare(project.request().build()))).contains("a.yaml:2:1: error");
        assertThat(project.out()).doesNotExist();
    }

    @Test
    void usersTextStaysText() {
        project.file("a.yaml", "# </pre><script>x</script>\n'<img src=x>': {$value: '\"><iframe>', $aliases: ['<b>']}");

        assertThat(page("A") + index())
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<img", "<iframe", "<b>", "<link", root.toString());
    }

    @Test
    void aLongSourceIsFolded() {
        project.file(
                "a.yaml",
                IntStream.range(0, 100).mapToObj(n -> "- k" + n + "\n").collect(Collectors.joining()));

        assertThat(page("A")).containsSubsequence("k31", "<details><summary>68 more lines", "k32");
    }

    @Test
    void theIndexHasThoseThatShouldChangeFirstAndLinksToEach() {
        project.file("a.yaml", "[x]").file("shop/b.yaml", "{$style: enum, max: 1, min: 2}");

        assertThat(index())
                .containsSubsequence(
                        "href=\"definitions/shop/B.html\"",
                        "Now>enum",
                        "<mark>holder",
                        "read by name",
                        "definitions/constants/A.html",
                        "Now>enum");
        assertThat(page("A")).contains("href=\"../../index.html\"");
    }

    @Test
    void thePageOfADeletedDefinitionGoes() throws IOException {
        project.file("a.yaml", "[x]").file("b.yaml", "[x]");
        page("B");
        Files.delete(project.in().resolve("b.yaml"));

        assertThat(index()).doesNotContain("B.html");
        assertThat(project.out().resolve("definitions/constants/B.html")).doesNotExist();
    }

    @Test
    void whatIsTrueOfEveryDefinitionStandsOnce() {
        project.file("a.yaml", "{$style: enum, x: {n: 1}, y: {n: 1}}");

        for (Ability ability : Ability.values()) {
            assertThat(index()).containsOnlyOnce(ability.title());
        }
        assertThat(page("A"))
                .doesNotContain("class=yes", "class=no>")
                .containsSubsequence("Source lines", "Calling it", "Generated source");
    }

    @Test
    void theTypeScriptStandsBesideTheJava() {
        project.file("codes.csv", "Value,Reference,Name\n200,RFC 1,OK\n404,RFC 2,Not Found")
                .file("code.yaml", "$from: codes.csv\n$key: Value");

        assertThat(page("Code"))
                .contains("$nameFrom: Name would name them", "constants/Code.ts", "CODE_DATA", "codes.csv");
    }

    @Test
    void theVariantsHaveTheBuildsEncoding() {
        project.file("a.yaml", "x: café");
        Asconst.compare(project.request().encoding("US-ASCII").build());

        assertThat(project.sources().values()).hasSize(3).allMatch(source -> source.contains("caf\\u00e9"));
    }
}
