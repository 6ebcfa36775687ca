package dev.asconst.generator.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.Style;
import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each "yes" of the report is held by code that compiles, and each "no" by code that javac refuses. */
class ClaimsTest extends InProject {
    private static final String TEXTS = "{x: one, y: two}";
    private static final String MIXED = "{x: 1, y: two}";

    /** A definition, and the code that tries an ability on it. */
    private record Probe(String yaml, String ofMembers, String ofHolder) {
        String code(Style style) {
            return style == Style.HOLDER ? ofHolder : ofMembers;
        }
    }

    private static Probe probe(Ability ability, Style style) {
        return switch (ability) {
            case ANNOTATION -> new Probe(TEXTS, annotated("A.X.value()"), annotated("A.X"));
            case CASE_LABEL ->
                new Probe(
                        TEXTS,
                        "switch (A.Y) { case X: throw new Error(); default: }",
                        "switch (A.Y) { case A.X: throw new Error(); default: }");
            case EXHAUSTIVE ->
                new Probe(
                        TEXTS,
                        "int n = switch (A.Y) { case X -> 1; case Y -> 2; };",
                        "int n = switch (A.Y) { case A.X -> 1; case A.Y -> 2; };");
            case DISTINCT -> new Probe(TEXTS, "A member = A.X;", "A member = A.X;");
            case PRECISE -> new Probe(MIXED, "int x = A.X.value();", "int x = A.X;");
            case LOOKUP ->
                new Probe(
                        TEXTS,
                        "A x = A.fromKey(\"x\"); A y = A.findByKey(\"y\").get();",
                        "String x = A.asMap().get(\"x\");");
            case RUN_TIME ->
                new Probe(style == Style.SEALED ? "x: {$params: {id: int}}" : TEXTS, "new A.X(1);", "new A.X(1);");
        };
    }

    private static String annotated(String value) {
        return "@SuppressWarnings(\"\" + " + value + ") int unused;";
    }

    @ParameterizedTest
    @EnumSource
    void whatIsSaidOfAStyleIsTrue(Ability ability) {
        for (Style style : Style.values()) {
            // NewerJdkTest has what a sealed type can do from Java 21.
            if (!ability.of(style).reason().contains("Java 21")) {
                Probe probe = probe(ability, style);
                Compiled compiled = Comparisons.compile(
                        project, Comparisons.of(project, probe.yaml()).variant(style));
                assertCompiles(ability.of(style).level() != Verdict.Level.NO, compiled, probe.code(style));
            }
        }
    }

    private static void assertCompiles(boolean expected, Compiled compiled, String code) {
        if (expected) {
            compiled.check(code);
        } else {
            compiled.refuses(code, "error");
        }
    }

    /** "Partly" has both: code that works, and code that does not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ANNOTATION | HOLDER | {x: 1, y: [2]}                      | @(A.X)              | @(A.Y)
        ANNOTATION | HOLDER | {$inline: false, x: 1}              |                     | @(A.X)
        ANNOTATION | HOLDER | {$config: true, x: 5s}              |                     | @(A.X)
        ANNOTATION | HOLDER | {$literals: [key], x: 1}            | @(A.X)              |
        ANNOTATION | ENUM   | {$literals: [value], x: 1}          | @(A.ValueOf.X)      | @(A.X.value())
        ANNOTATION | SEALED | {x: 1, y: [2]}                      |                     | @(A.X.value())
        PRECISE    | ENUM   | {x: 1, y: a}                        |                     | int n = A.X.value();
        PRECISE    | SEALED | {x: 1, y: a}                        | int n = A.X.value(); |
        PRECISE    | ENUM   | {x: {n: 1, m: 1}, y: {n: 2, m: {}}} | int n = A.X.n();    | int m = A.X.m();
            PRECISE    | SEALED | {x: {n: 1, m: 1}, y: {n: 2, m: {}}} | int m = A.X.m();    | int m = A.Y.m().get("k");
            PRECISE    | SEALED | {x: 1, y: [1, {}]}          | int n = A.X.value(); | int n = A.Y.value().get(0);
        PRECISE    | HOLDER | {x: 1, y: [1, {}]}                  | int n = A.X;        | int n = A.Y.get(0);
        LOOKUPS    | ENUM   | {$groupBy: n, x: {n: 1}, y: {n: 1}} | A.allByN(1);        |
        LOOKUPS    | SEALED | {x: 1, y: 2}                        | A.fromValue(1);     |
        LOOKUPS    | HOLDER | {x: 1, y: 2}                        | A.findKey(1);       | A.fromValue(1);
        LOOKUPS    | HOLDER | {$views: false, x: 1, y: 2}         |                     | A.findKey(1);
        """)
    void whatIsSaidOfADefinitionIsTrue(DefinitionFact finding, Style style, String yaml, String works, String fails) {
        ComparedDefinition compared = Comparisons.of(project, yaml);
        Compiled compiled = Comparisons.compile(project, compared.variant(style));
        Verdict.Level level = finding.of(compared.variant(style).definition()).level();

        assertThat(finding.isNews(compared)).isTrue();
        assertThat(level == Verdict.Level.NO).isEqualTo(works == null);
        assertThat(level == Verdict.Level.YES).isEqualTo(fails == null);
        if (works != null) {
            assertCompiles(true, compiled, statement(works));
        }
        if (fails != null) {
            assertCompiles(false, compiled, statement(fails));
        }
    }

    @Test
    void onlyALibraryInWithWritesAMemberAsItsKey() {
        String write = "assertThat(new com.google.gson.Gson().toJson(A.X)).isEqualTo(\"%s\");";
        Variant with = Comparisons.of(project, "{$with: gson, x: 1}").variant(Style.SEALED);
        assertThat(DefinitionFact.JSON.of(with.definition()).level()).isEqualTo(Verdict.Level.YES);
        Comparisons.compile(project, with).check(write.formatted("\\\"x\\\""));

        ComparedDefinition without = Comparisons.of(project, "x: 1");
        assertThat(DefinitionFact.JSON.isNews(without)).isFalse();
        Comparisons.compile(project, without.variant(Style.SEALED)).check(write.formatted("{}"));
        Comparisons.compile(project, without.variant(Style.ENUM)).check(write.formatted("\\\"X\\\""));
    }

    private static String statement(String code) {
        return code.startsWith("@") ? annotated(code.substring(1)) : code;
    }

    static Stream<String> definitions() {
        Stream<String> golden = Project.filesBelow(Path.of("src/test/resources/golden")).stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .map(Project::read);
        return Stream.concat(
                golden,
                Stream.of(
                        "[a, b, c, d, e, f, g]",
                        "{$lookup: [n], a: {n: 1}, b: {n: 2}}",
                        "{a: [{x: 1}], b: {c: 2.5}}",
                        "{$config: true, http: {wait: 5s, port: 1}}",
                        "{$config: true, $lookup: [value], a: 1KB, b: 2KB}",
                        "{$types: {value: java<Integer>}, a: 1, b: 2}",
                        "{$types: {key: date}, 2024-01-02: 5000000000}"));
    }

    @ParameterizedTest
    @MethodSource("definitions")
    void theCallsShownCompileAndRun(String yaml) {
        for (Variant variant : Comparisons.of(project, yaml).variants()) {
            if (variant.definition() != null) {
                Usage usage = Usage.of(variant.definition());
                // NewerJdkTest has the switch over a sealed type.
                String switchOver = variant.style() == Style.SEALED ? "" : usage.switchOver();
                Comparisons.compile(project, variant)
                        .check(variant.definition().header().name().packageName(), """
        @SuppressWarnings("deprecation") class Calls { Calls() {
        %s
        } }
        new Calls();
        """.formatted(
                                        String.join("\n", usage.read(), usage.lookUp(), switchOver)));
            }
        }
    }
}
