package dev.asconst.generator.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.advice.StyleChoice;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RecommendationTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [a, b]                                         | ENUM   | 2 keys
        {a: ~, b: ~}                                   | ENUM   | 2 keys
        {a: {n: 1}, b: {n: 2}}                         | ENUM   | 2 rows
        {AL: Alabama, AK: Alaska}                      | ENUM   | 2 codes
        {200: fine, 404: gone, 410: gone}              | ENUM   | 3 codes
        {en: English, de: German, nb: Norwegian}       | ENUM   | 3 codes
        {E101: Late, E102: Lost}                       | ENUM   | 2 codes
        {max-items: 50, page-size: 20}                 | HOLDER | read by name
        {max-items: 50, page-size: 50}                 | HOLDER | read by name
        {min: 10, max: 50, avg: 20}                    | HOLDER | read by name
        {HOST: a, USER: b, NAME: c}                    | HOLDER | read by name
        {created: orders.created, paid: orders.paid}   | HOLDER | read by name
        {en: English, pt-BR: Portuguese}               | ENUM   | 2 codes
            {db: postgres, ui: react, os: linux}           | HOLDER | read by name
            {URL: x, ENV: dev}                             | HOLDER | read by name
            {web: {host: a, port: 1}, db: {host: b, user: c}} | HOLDER | $shape: table
            {read: {size: 1}, write: {size: 2}}            | ENUM   | $config: true
            {a: {b: 1}, c: 2}                              | HOLDER | read by name
        {a: {up: 1, b: 1, c: 1}, d: {up: 1, e: 1, f: 1}, g: {up: 1, h: 1}} | HOLDER | read by name
        """)
    void compareAndInitGiveDataTheSameStyle(String data, Style style, String reason) throws IOException {
        StyleChoice choice = Comparisons.of(project, data).recommended();
        Files.move(project.in().resolve("a.yaml"), project.in().resolve("data.yml"));

        assertThat(choice.style()).isEqualTo(style);
        assertThat(choice.reason()).contains(reason);
        assertThat(styleOfInit()).isEqualTo(style);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {$config: true, a: {n: 1}, b: {n: 2}}                | HOLDER | read by name
        {$config: true, $shape: table, a: {n: 1}, b: {n: 2}} | ENUM   | 2 rows
        {$shape: tree, a: {n: 1}, b: {n: 2}}                 | HOLDER | read by name
        {$views: false, AL: Alabama, AK: Alaska}             | HOLDER | $views
        {$with: [jackson], a: 1, b: 1}                       | ENUM   | $with
        {a: {$value: 1, $aliases: [c]}, b: 2}                | ENUM   | $aliases
        {$fallback: a, a: 1, b: x}                           | SEALED | $fallback
        {v: 1, rows: {a: {n: 1}, b: {n: 2}, c: {n: 3}}}      | HOLDER | a table inside
            {$open: true, $members: [a]}                         | SEALED | $open
        {a: {$params: {id: long}}}                           | SEALED | run-time data
        {$lookup: [n], a: {n: 1}, b: {n: 1}}                 | HOLDER | cannot tell them apart
        """)
    void directivesComeBeforeTheLookOfTheData(String yaml, Style style, String reason) {
        StyleChoice choice = Comparisons.of(project, yaml).recommended();

        assertThat(choice.style()).isEqualTo(style);
        assertThat(choice.reason()).contains(reason);
    }

    @Test
    void aTypeThatOthersReferToNeedsMembers() {
        project.file("b.yaml", "{$types: {usual: A}, usual: low}");

        assertThat(Comparisons.of(project, "{low: 1, high: 2}").recommended().reason())
                .contains("Values in B refer to its members", "it does not build");
    }

    @ParameterizedTest
    @CsvSource({"2000, ENUM", "2001, SEALED", "6501, HOLDER"})
    void anEnumIsRecommendedWithinItsLimits(int size, Style style) {
        assertThat(StyleChoice.of(StyleChoice.Kind.KEYS, size).style()).isEqualTo(style);
    }

    static Stream<Arguments> dataOfExamples() {
        return Comparisons.ofExamples()
                .map(each -> Arguments.of(
                        each.source().name().toString(),
                        flow(each.source().data().root())));
    }

    /** Without the directives, which init cannot know. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("dataOfExamples")
    void theyAgreeOnEveryExampleAndGoldenDefinition(String name, String data) {
        project.file("data.yml", data);
        Style ofInit = styleOfInit();
        String definition = Project.read(project.in().resolve("a.yaml"));

        assertThat(Comparisons.of(project, definition).recommended().style())
                .as(definition)
                .isEqualTo(ofInit);
        if (!definition.contains("$key") && !definition.contains("$select")) {
            assertThat(Comparisons.of(project, "$from: data.yml").recommended().style())
                    .as(name)
                    .isEqualTo(ofInit);
        }
    }

    private Style styleOfInit() {
        assertThat(project.report(project.init("data.yml"))).isEmpty();
        return Comparisons.of(project.request().build()).get(0).source().style();
    }

    private static String flow(Node node) {
        if (node instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> flow(entry.key()) + ": " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Sequence list) {
            return list.items().stream().map(RecommendationTest::flow).toList().toString();
        }
        Scalar scalar = (Scalar) node;
        return scalar.isNull() ? "~" : Texts.yamlKey(scalar.text());
    }
}
