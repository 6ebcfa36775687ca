package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each environment is expanded under its own name, and read with the definition's types. */
class EnvironmentTreesTest extends InProject {
    private Result generate(String definition, String prod, String environment) {
        project.file("a.yaml", "$expand: true\n$overrides: env/${env:dev}.yml\n" + definition.replace('¶', '\n'));
        return project.file("env/prod.yml", prod.replace('¶', '\n')).generate(Map.of("env", environment));
    }

    private String dataOf(Result result) {
        return Project.dataOf("A", project.compileQuietly(result)).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        p: {h: a, n: 1}¶r: ${p}                     | p.h: b¶r.n: 2     | {p={h=b, n=1}, r={h=b, n=2}}
        p: {h: a, n: 1}¶r: ${p}¶s: ${r}             | p.h: b¶s: {n: 2}  | {p={h=b, n=1}, r={h=b, n=1}, s={h=b, n=2}}
        $types: {p: map<int>}¶p: {a: 1}¶r: ${p}     | p.b: 2¶r.c: 3     | {p={a=1, b=2}, r={a=1, b=2, c=3}}
        p: [a, b]¶r: ${p}                           | p.0: c¶r[1]: d    | {p=[c, b], r=[c, d]}
        env: dev¶url: x-${env}¶n: 1                 | n: 2              | {env=dev, url=x-prod, n=2}
        $types: {m: map<int>}¶m: {a: 1}             | m: {}             | {m={}}
        s: {a: 1}                                   | s: {}             | {s={a=1}}
            $types: {m: map<int>}¶m: {a: 1}¶c: ${m} | c: {} | {m={a=1}, c={}}
        """)
    void productionHasItsOwnValues(String definition, String prod, String data) {
        assertThat(dataOf(generate(definition, prod, "prod"))).isEqualTo(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        by: {dev: 0, prod: x}¶t: ${by.${env:dev}}¶n: 1       | n: 2                | a.yaml:4:
        by: {dev: [1], prod: 1}¶t: ${by.${env:dev}}¶n: 1     | n: 2                | a.yaml:4:
        by: {dev: {a: 1}, prod: {b: 1}}¶t: ${by.${env}}¶n: 1 | n: 2                | a.yaml:4:
        n: 1                                                 | n: ${PORT:eighty}   | prod.yml:1:4: error
        wait: 1                                              | timeout: 2          | rename
        $types: {url: string}¶url: ~¶n: 1                    | n: 2                | gives no value
            hosts: [a, b]¶first: ${hosts[0]:none} | hosts: x,y | as a single value
            n: 1¶by: {dev: x, prod: 0}¶t: ${by.${env:dev}} | n: 2 | different types
            $style: enum¶db: {port: 1}¶db.port: 1 | db.port: 2 | written twice
        """)
    void aFaultOfAnyEnvironmentStopsEveryBuild(String definition, String prod, String words) {
        for (String environment : List.of("dev", "prod")) {
            assertThat(project.report(generate(definition, prod, environment)))
                    .contains(": error: ", words)
                    .doesNotContain("$except");
        }
    }

    @Test
    void theDefaultEnvironmentMustGiveARequiredValueToo() {
        String definition = "$types: {url: string}¶url: ~";
        assertThat(project.report(generate(definition, "url: p", "prod"))).contains(": error: ", "url", "dev");

        project.file("env/dev.yml", "url: d");
        project.compileQuietly(generate(definition, "url: p", "prod")).check("assertThat(A.URL).isEqualTo(\"p\");");
    }

    @Test
    void aPropertyOfThisBuildIsNoValueOfAnotherEnvironment() {
        project.file("a.yaml", "$expand: true\n$overrides: env/${env:dev}.yml\nport: 1")
                .file("env/prod.yml", "port: ${PORT}");

        assertThat(dataOf(project.generate(Map.of("PORT", "eighty")))).isEqualTo("{port=1}");
    }

    @Test
    void theRowsOfATableThatIsNotChosenAreChecked() {
        project.file("a.yaml", "$overrides: env/${env:dev}.csv\n$key: id\n$members: [{id: a, n: 1}, {id: b, n: 2}]");

        assertThat(project.report(project.file("env/prod.csv", "id,n\na,many").generate()))
                .contains("prod.csv:2:3: error");
    }

    @Test
    void aTypoInTheFirstOfTwoPlaceholdersIsRefused() {
        project.file("a.yaml", "$overrides: env/${region:eu}-${env:dev}.yml\nn: 1")
                .file("env/us-dev.yml", "n: 2");

        assertThat(project.report(project.generate(Map.of("region", "su")))).contains(": error: ", "su-dev.yml");
    }

    @Test
    void theSummaryNamesTheEnvironmentEvenWhenUpToDate() {
        assertThat(generate("n: 1", "n: 2", "prod").summary())
                .startsWith("1 definition for the environment prod: 1 file written");
        assertThat(project.generate(Map.of("env", "prod")).summary())
                .startsWith("1 definition for the environment prod, up to date");
    }

    @Test
    void aWholeListKeepsEqualRowsAndHasItsPlaceholdersReplaced() {
        project.file("d.csv", "id,item\n1,tea\n2,tea")
                .file("a.yaml", "{$from: d.csv, $shape: list, $fields: [item]}")
                .file("b.yaml", "{$config: true, $shape: list, $members: ['x-${host:h}']}")
                .compile()
                .check("assertThat(A.ITEMS).hasSize(2); assertThat(B.ITEMS).containsExactly(\"x-h\");");
    }

    @Test
    void aSharedFileGivesARequiredValueAndADevelopersOwnDoesNot() {
        String rest = "\n$types: {url: string}\nurl: ~\nn: 1";
        project.file("env/prod.yml", "n: 2").file("more.yml", "url: all");

        assertThat(project.file("a.yaml", "$overrides: [more.yml, 'env/${env:dev}.yml']" + rest)
                        .generate()
                        .problems())
                .isEmpty();
        project.file("a.yaml", "$overrides: ['env/${env:dev}.yml', {file: more.yml, optional: true}]" + rest);
        assertThat(project.report(project.generate())).contains("the environment prod gives no value");
    }
}
