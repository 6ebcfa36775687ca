package dev.asconst.generator.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Internals;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.Analyser;
import dev.asconst.generator.internal.define.Loader;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.report.Page;
import dev.asconst.generator.internal.report.SummaryTable;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest extends InProject {
    private List<Compared> compare(Measurer measurer) {
        Problems problems = new Problems();
        Request request = project.request().build();
        Loader.Loaded loaded = Internals.load(request, problems);
        return new Variants(
                        loaded,
                        new Analyser.Policy(JavaTarget.RECORDS, JavaTarget.EXISTING, Set.of(), false, true),
                        null)
                .compare(measurer, problems);
    }

    private String page() {
        Result result = Asconst.compare(project.request().build());
        assertThat(result.succeeded()).as(project.report(result)).isTrue();
        return Project.read(project.out().resolve("index.html"));
    }

    @Test
    void theFiguresAreThoseOfTheFilesWritten() {
        project.file("status.yaml", "$style: holder\nok: {code: 200}\ngone: {code: 410}");

        String page = page();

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
                            "Classes",
                            cell + classes.size(),
                            "Bytecode",
                            cell + Texts.number(bytes) + " bytes");
        }
    }

    @Test
    void withNoCompilerItSaysSo() {
        project.file("a.yaml", "[x]");

        List<Compared> all = compare(new Measurer(null));

        assertThat(Page.of(all)).contains("not measured: there is no Java compiler");
        assertThat(SummaryTable.of(all)).contains("no Java compiler");
    }

    @Test
    void aStyleThatCannotExpressADefinitionSaysWhy() {
        project.file("problem.yaml", "late: {$params: {id: long}}\nlost:")
                .file("app.yaml", "$types: {usual: Problem}\nusual: lost")
                .file("wired.yaml", "$with: [jackson, jpa]\n$members: [a]");

        assertThat(page())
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

        assertThat(page())
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "<img", "<iframe", "<b>", "<link", root.toString());
    }

    @Test
    void aLongSourceIsFolded() {
        project.file(
                "a.yaml",
                IntStream.range(0, 100).mapToObj(n -> "- k" + n + "\n").collect(Collectors.joining()));

        assertThat(page()).containsSubsequence("k31", "<details><summary>68 more lines", "k32");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [a, b]                                       | ENUM   | 2 keys
            {a: {n: 1}, b: {n: 2}}                       | ENUM   | 2 rows
            {a: 1, b: 2}                                 | ENUM   | distinct
            {a: 1, b: 1}                                 | HOLDER | settings
            {a: 1, b: x}                                 | HOLDER | differ in type
            {a: {b: 1}, c: 2}                            | HOLDER | tree
            {$fallback: a, a: 1, b: x}                   | SEALED | $fallback
            {$open: true, $members: [a]}                 | SEALED | $open
            {a: {$params: {id: long}}}                   | SEALED | run-time data
            {$lookup: [n], a: {n: 1}, b: {n: 1}}         | HOLDER | cannot tell them apart
            """)
    void theRecommendationComesFromTheDefinition(String yaml, Style style, String reason) {
        project.file("a.yaml", yaml);

        Recommendation recommendation =
                Recommendation.of(compare(new Measurer(null)).get(0));

        assertThat(recommendation.style()).isEqualTo(style);
        assertThat(recommendation.reason()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a, b, c, d, e, f, g]",
                "{$lookup: [n], a: {n: 1}, b: {n: 2}}",
                "{a: [{x: 1}], b: {c: 2.5}}",
                "{$types: {key: date}, 2024-01-02: 5000000000}"
            })
    void theCallsShownCompileAndRun(String yaml) {
        project.file("a-type.yaml", yaml);
        page();

        for (Variant variant : compare(new Measurer(null)).get(0).variants()) {
            Usage usage = Usage.of(variant.definition());
            // NewerJdkTest has the switch over a sealed type.
            String switchOver = variant.style() == Style.SEALED ? "" : usage.switchOver();
            Compiled.of(project.out().resolve(variant.style().toString()), StandardCharsets.UTF_8)
                    .check(String.join(
                            "\n", usage.read(), usage.lookUp(), switchOver, "assertThat((Object) value).isNotNull();"));
        }
    }

    @Test
    void theTypeScriptStandsBesideTheJava() {
        project.file("codes.csv", "Value,Reference,Name\n200,RFC 1,OK\n404,RFC 2,Not Found")
                .file("code.yaml", "$from: codes.csv\n$key: Value");

        assertThat(page())
                .contains(
                        "$nameFrom: Name would name them",
                        "constants/Code.ts",
                        "CODE_DATA",
                        "codes.csv",
                        "$literals would add them",
                        "Jackson 3 its key");
    }

    @Test
    void theVariantsHaveTheBuildsEncoding() {
        project.file("a.yaml", "x: café");
        Asconst.compare(project.request().encoding("US-ASCII").build());

        assertThat(project.sources().values()).hasSize(3).allMatch(source -> source.contains("caf\\u00e9"));
    }
}
