package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import dev.asconst.generator.testing.TypeScript;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code $overrides}: what an environment may change, and what it may not. */
class OverridesTest extends InProject {
    private static final String OVERRIDES = "$overrides: 'env/${env:dev}.yml'";
    private static final Map<String, String> PROD = Map.of("env", "prod");

    private Project define(String entries, String prod) {
        return project.file("a.yaml", "{" + OVERRIDES + ", " + entries + "}").file("env/prod.yml", prod);
    }

    @Test
    void aValueIsReadAsTheTypeBelowIt() {
        define(
                "$config: true, $views: true, http: {port: 80, wait: 5s}, zip: '01', debug: true, "
                        + "url: 'h:${http.port}'",
                "{http.port: 443, http: {wait: '1m30s'}, zip: 12345, debug: off}");

        project.compileQuietly(project.generate(PROD)).check("""
        assertThat(A.Http.WAIT).isEqualTo(Duration.ofSeconds(90));
        assertThat(A.asMap().get("zip")).isEqualTo("12345");
        assertThat(A.asMap()).hasToString("{http={port=443, wait=1m30s}, zip=12345, debug=false, url=h:443}");
        """);
        project.compileQuietly(project.generate()).check("assertThat(A.URL + A.DEBUG).isEqualTo(\"h:80true\");");
    }

    @Test
    void typeScriptHasTheTypeBelowToo() throws Exception {
        define("zip: '01', ports: [80], debug: true", "{zip: 12345, ports: 443, debug: off}");

        assertThat(Asconst.typescript(project.request().properties(PROD).build())
                        .problems())
                .isEmpty();
        TypeScript.check(
                project, "import { A } from './constants/A.js';\neq(A, {zip: '12345', ports: [443], debug: false});");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        timeout: 5                             | {timeuot: 9}              | 2  | did you mean timeout?
        http: {timeout: 5}, x: 1               | {timeout: 9}              | 2  | did you mean http.timeout?
        http: {timeout: 5}, x: 1               | {http.timeuot: 9}         | 2  | no key "http.timeuot"
        http.timeout: 5                        | {http: {timeuot: 9}}      | 2  | did you mean http.timeout?
        x: 1                                   | {$doc: y}                 | 2  | move it to the definition
        x: 1                                   | [1]                       | 1  | this override is a list
        x: 1                                   | x=2                       | 1  | with a space after the colon
        x: 1                                   | {x: 1.5}                  | 5  | not a valid int
        x: 1                                   | {x: 3000000000}           | 5  | up to 32 bits
        x: 1                                   | {x: ~}                    | 5  | with a ?
        x: 1                                   | {x: [1]}                  | 5  | needs a single value
        x: 1                                   | {x: {y: 1}}               | 5  | needs a single value
        x: [1]                                 | {x: [a]}                  | 6  | not a valid int
        x: {y: 1}, z: 1                        | {x: 2}                    | 5  | has keys of its own
        x: [{y: 1}]                            | {x: [{yy: 1}]}            | 7  | did you mean y?
        x: [{y: 1, z: 1}]                      | {x: [{y: 1}]}             | 6  | lacks the field "z"
        $types: {x: record}, x: {y: 1}         | {x: {z: 1}}               | 6  | no field "z"
        $types: {x: enum}, x: low              | {x: high}                 | 5  | not in enum<low>
        $types: {x: any}, x: 1                 | {x: [1]}                  | 5  | needs a single value
        r: {n: 1}, s: {n: 2, m: 1}             | {r: {m: 1}}               | 6  | no key "r.m"
        r: {n: 1}, s: {n: 2}                   | {t: {n: 1}}               | 2  | no key "t"
        $fields: [n], r: {n: 1}                | {r: {m: 1}}               | 6  | no key "r.m"
        $where: {n: 1}, r: {n: 1}, s: {n: 2}   | {t: {n: 2}}               | 2  | no key "t"
        $where: {n: 1}, r: {n: 1}, s: {n: 2}   | {s: {n: 1}}               | 9  | since $where reads it
        $nameFrom: n.a, r: {n: {a: one}}       | {r.n.a: two}              | 9  | since $nameFrom reads it
        $nameFrom: n, r: {n: one}              | {r.n: two}                | 7  | since $nameFrom reads it
        $key: id, $members: [{id: r}]          | {r: {id: s}}              | 10 | since $key reads it
        $key: id, $members: [{id: r}]          | [{id: s}]                 | 7  | no key "s"
        $key: id, $members: [{id: r, n: 1}]    | [{n: 2}]                  | 2  | cannot add a row
        $lookup: [n], r: {n: 1}, s: {n: 2}     | {s: {n: 3}}               | 9  | since $lookup reads it
        $lookup: [value], r: 1, s: 2           | {s: 3}                    | 5  | since $lookup reads it
        $literals: [n], r: {n: 1}, s: {n: ~}   | {s: {n: 3}}               | 9  | since $literals reads it
        """)
    void whatWouldChangeTheApiIsAnErrorInEveryEnvironmentAndStyle(
            String entries, String prod, int column, String words) {
        define(entries, prod);

        for (Style style : Style.values()) {
            for (Map<String, String> properties : List.of(PROD, Map.<String, String>of())) {
                Result result = Asconst.generate(
                        project.request().style(style).properties(properties).build());

                assertThat(project.report(result)).contains("prod.yml:1:" + column + ": error", words);
            }
        }
        assertThat(project.sources()).isEmpty();
    }

    @Test
    void anOverrideCannotReachAFilterThroughAPlaceholder() {
        define("$expand: true, $where: {n: '${r.m}'}, r: {n: 1, m: 1}, s: {n: 2, m: 1}", "r.m: 2");

        assertThat(project.report(project.generate()))
                .contains("error: an override changes a value that this filter refers to");
    }

    @Test
    void aListOfKeysHasNothingToOverride() {
        assertThat(project.report(define("$members: [a, b]", "[c]").generate()))
                .contains("a.yaml:1:2: error", "a list with no $key");
    }

    @Test
    void aMapAndAnAnyMayGainKeys() {
        define(
                "$types: {limits: map<int>, extra: any}, limits: {a: 1}, extra: {a: 1}, none: {}",
                "{limits: {b: 2}, extra.b: [x], none: {c: d}}");

        project.compileQuietly(project.generate(PROD))
                .check("assertThat(A.asMap()).hasToString(\"{limits={a=1, b=2}, extra={a=1, b=[x]}, none={c=d}}\");");
    }

    @Test
    void aRowMayOverrideItsDefaultAndFallBackOnIt() {
        define("$style: enum, $defaults: {n: 0}, r: {n: 1}, s: {m: 1}", "{r.n: ~, s.n: 7}");

        project.compileQuietly(project.generate(PROD))
                .check("assertThat(List.of(A.R.n(), A.S.n())).containsExactly(0, 7);");
    }

    @Test
    void anEmptyValueIsThereToBeFilled() {
        project.compileQuietly(define("proxy: ~", "proxy: 80").generate(PROD))
                .check("assertThat(A.PROXY).contains(\"80\");");
        project.compileQuietly(project.generate()).check("assertThat(A.PROXY).isEmpty();");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1.5 | '1.10' | decimal  | would lose its last zero
        1   | +49    | int      | would lose its plus sign
        a   | #fff   | string?  | comment
        """)
    void anOverrideThatLosesTextNeedsADeclaredType(String usual, String override, String type, String words) {
        String entries = "$config: true, x: " + usual;

        assertThat(project.report(define(entries, "x: " + override).generate()))
                .contains("prod.yml:1:", "error", words);
        assertThat(project.report(define("$types: {x: '" + type + "'}, " + entries, "x: " + override)
                        .generate()))
                .isEmpty();
    }

    @Test
    void theDefinitionsOwnValueIsCheckedThoughItIsOverridden() {
        assertThat(project.report(define("border: 1px #ccc\n", "border: none").generate(PROD)))
                .contains("a.yaml:1:", "for a comment");
    }

    @Test
    void aFieldIsReadAlikeInEveryEnvironment() {
        define(
                "$style: enum, a: {n: 1, at: [{m: 1}, {m: NA}]}, b: {n: n/a, at: []}, c: {n: 3, at: []}",
                "a: {at.0.m: 2}\nc: {n: NA}");
        project.compileQuietly(project.generate(PROD)).check("""
                assertThat(A.all()).map(A::n).containsExactly(Optional.of(1), Optional.empty(), Optional.empty());
                assertThat(A.A.at()).map(at -> at.m()).containsExactly(Optional.of(2), Optional.empty());
                """);
    }

    @Test
    void aKeyDoesNotHideTheBuildsChoiceOfEnvironment() {
        project.compileQuietly(
                        define("env: dev, x: 1", "{$schema: s.json, x: 2}").generate(PROD))
                .check("assertThat(A.X).isEqualTo(2);");
    }

    @Test
    void aChangedKeyIsOneError() {
        assertThat(define("$key: id, $members: [{id: r}]", "r.id: s").generate().problems())
                .hasSize(1);
    }

    @Test
    void theFixesForAnotherKindOfValueWork() {
        assertThat(project.report(define("$types: {e: enum}, e: a, m: ~", "{e: b, m: {k: v}}")
                        .generate()))
                .contains("'enum<a, b>'", "'map<string>?'");
        project.compileQuietly(define("$types: {e: 'enum<a, b>', m: 'map<string>?'}, e: a, m: ~", "{e: b, m: {k: v}}")
                        .generate(PROD))
                .check("assertThat(A.E + A.M.orElseThrow().get(\"k\")).isEqualTo(\"bv\");");
    }

    @Test
    void anOverrideOfAListIsSplitAtItsCommas() {
        project.file("a.yaml", "{$overrides: [p.properties, o.yml], ports: [1], a: [x], b: [x], c: x, d: [x]}")
                .file("p.properties", "ports=1,2\nd=")
                .file("o.yml", "a: p, q\nb: 'p, q'\nc: p, q");
        project.compileQuietly(project.generate()).check("""
                assertThat(A.PORTS).containsExactly(1, 2);
                assertThat(A.A).containsExactly("p", "q");
                assertThat(A.B).containsExactly(A.C).containsExactly("p, q");
                assertThat(A.D).isEmpty();
                """);
    }

    @Test
    void anOverrideOfWhatIsDroppedGetsAWarning() {
        assertThat(project.report(
                        define("$fields: [n], r: {n: 1, m: 1}", "r.m: 2").generate()))
                .contains("prod.yml:1:1: warning", "$fields drops its field");
        assertThat(project.report(define("$except: {key: s}, r: {n: 1}, s: {n: 1}", "s.n: 2")
                        .generate()))
                .contains("prod.yml:1:1: warning", "a filter drops its row");
    }

    @Test
    void valuesThatMayBeEqualSomewhereGiveNoLookup() {
        define("x: 1, y: 2", "x: 3");

        project.compileQuietly(project.generate(Style.ENUM)).refuses("A.fromValue(1);", "cannot find symbol");
        project.compileQuietly(project.generate(Style.HOLDER)).refuses("A.findKey(1);", "cannot find symbol");
    }

    @Test
    void aPlaceholderNeedsAValueOnlyWhereItCounts() {
        define("$config: true, port: 80, url: 'h:${port}', host: '${DEV_HOST}'", "{port: '${PROD_PORT}', host: h}");

        assertThat(project.report(project.generate(Map.of("DEV_HOST", "d")))).isEmpty();
        assertThat(project.report(project.generate(PROD)))
                .contains("prod.yml:1:8: error: ${PROD_PORT}")
                .doesNotContain("DEV_HOST");
        project.compileQuietly(project.generate(Map.of("env", "prod", "PROD_PORT", "443")))
                .check("assertThat(A.URL + (A.PORT + 1)).isEqualTo(\"h:443444\");");
    }

    @Test
    void aSecretIsRefusedOnlyWhereItIsBakedIn() {
        define("$config: true, password: dev", "password: ${PW}");

        assertThat(project.report(project.generate(Map.of("PW", "s3cret")))).isEmpty();
        assertThat(project.report(project.generate(Map.of("PW", "s3cret", "env", "prod"))))
                .contains("prod.yml:1:11: error")
                .doesNotContain("s3cret");
    }

    @Test
    void droppedPathsAreDroppedFromTheOverridesToo() {
        define(
                "$except: [db.password, spring], db: {user: u, password: p}",
                "{db.password: real, spring: {x: 1}, db: {user: v}}");

        project.compileQuietly(project.generate(PROD)).check("assertThat(A.asMap()).hasToString(\"{db={user=v}}\");");
    }

    @Test
    void anEnvironmentsTableHasItsNumbersReadAsAnyOther() {
        project.file("a.yaml", "{$overrides: p.csv, $key: id, $members: [{id: a, p: 1.5}, {id: b, p: 2.5}]}");
        project.compileQuietly(project.file("p.csv", "id;p\na;3,5").generate())
                .check("assertThat(A.A.p()).isEqualTo(3.5);");
        assertThat(project.file("p.csv", "id;p\na;1.250").generate().problems())
                .singleElement()
                .asString()
                .contains("p.csv:2:3: error", "the number 1250", "decimal: ','");
    }
}
