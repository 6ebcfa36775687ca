package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that YAML reads otherwise than people mean. */
class YamlFindingsTest extends InProject {
    private static String lines(String text) {
        return text.replace("\\n", "\n").replace('_', '\u00a0');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: x\\nprimary: #ff0000          | 2:10 | read as an empty value | a: x\\nprimary: '#ff0000'
            channel: #general               | 1:10 | '#general'             | channel: ~ #general
            a:\\n  - #333                    | 2:5  | '#333'                 | a:\\n  - # 333
            border: 1px solid #ccc          | 1:19 | read as "1px solid"    | border: '1px solid #ccc'
            a: Issue #42 is open # Note.    | 1:10 | 'Issue #42 is open'    | a: 'Issue' #42
            a: Ask in #help                 | 1:11 | 'Ask in #help'         | {$types: {a: string}, a: Ask in #help\\n}
            $doc: See bug #7\\na: 1          | 1:15 | read as "See bug"      | $doc: 'See bug #7'\\na: 1
            a: f00\\nb: 0e0                  | 2:4  | with an exponent        | a: f00\\nb: '0e0'
            a: !Ref x                       | 1:4  | the tag !Ref            | a: !Ref {b: x}
            a: 'x'\\n!k b: 1                | 2:1  | the tag !k              | a: x_
            a: {msg: Sorry, try again}      | 1:17 | "try again" as a field | a: {msg: Sorry, try again: ~}
            a: {price: 1,000}               | 1:14 | "000" as a field       | a: {price: '1,000'}
            a: {b:1, c:2}                   | 1:5  | no space follows       | a: {b: 1, c: 2}
            a: {name}                       | 1:4  | '{name}'               | $types: {a: record}\\na: {name}
            a: {0,number}                   | 1:4  | '{0,number}'           | a: '{0,number}'
            a: &aDone now                   | 1:4  | read as "now"          | a: &aDone now\\nb: *aDone
            - a\\n  - b                      | 2:3  | one item, "a - b"      | - a - b
            a:\\n  b:_1                      | 2:5  | no-break               | a: 'b:_1'
            a: 80_                          | 1:6  | no-break               | a: 80_km
            a_: 1                           | 1:2  | no-break               | a: Attention_:_chaud
            """)
    void anErrorSaysWhatWasReadUntilItIsSettled(String yaml, String place, String said, String settled) {
        Result result = project.file("a.yaml", lines(yaml)).generate();

        assertThat(project.report(result))
                .startsWith("a.yaml:" + place + ": error")
                .contains(said);
        assertThat(project.file("a.yaml", lines(settled)).generate().problems()).isEmpty();
    }

    @Test
    void aNumberWithAnExponentIsNoIdentifierInJson() {
        project.file("a.yaml", "$from: limits.json").file("limits.json", "{\"expires\": \"30d\", \"most\": 1e8}");

        assertThat(project.generate().problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: # none yet",
                "a: #0.0.0.0",
                "a: #http://x/y",
                "a: #TODO",
                "a: #add one later",
                "a: 80 #http",
                "a: 80 #8080",
                "a: fast #default",
                "a: v2 #1.2.3",
                "a: x    #42",
                "a: #later\\n  b: 1",
                "a: x\\nb: [1e6, 1e-9, 6.02e23, 250e3]",
                "a: {b: 1, c: }",
                "a: {red, green}",
                "a: {0}",
                "a: &x {b: 1}",
                "a: one\\n  two"
            })
    void whatIsMeantAsItIsReadStaysQuiet(String yaml) {
        assertThat(project.report(project.file("a.yaml", lines(yaml)).generate()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name:_shop\\nport: 80              | 1:6
            name:_shop                        | 1:6
            -_a\\n-_b                          | 1:2
            a: 1\\n\\nb:_2\\n# note\\n\\nc: 3      | 3:3
            a:\\n  b:_x\\n\\n  c: 1              | 2:5
            a: "x"_\\nb: 1                     | 1:7
            """)
    void aNoBreakSpaceIsNamedWhereverItBreaksTheFile(String yaml, String place) {
        assertThat(project.report(project.file("a.yaml", lines(yaml)).generate()))
                .startsWith("a.yaml:" + place + ": error")
                .contains("no-break");
    }

    @Test
    void aNoBreakSpaceIsNotBlamedForAnotherFault() {
        assertThat(project.report(
                        project.file("a.yaml", lines("a: 10_km\\nb: [")).generate()))
                .contains("bracket")
                .doesNotContain("no-break");
    }

    @Test
    void aTypeThatTheValueDoesNotFitSettlesNothing() {
        assertThat(project.report(
                        project.file("a.yaml", "$types: {a: string}\na: #fff").generate()))
                .contains("is empty", "'#fff'");
    }

    @Test
    void onlyTheDataThatIsUsedIsReported() {
        project.file("data.yml", "x: {a: 1}\ny:\n  b: #fff").file("a.yaml", "$from: data.yml\n$select: x");

        assertThat(project.generate().problems()).isEmpty();
    }
}
