package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** JSON is read as JSON. In the tables, ~ is a line break. */
class JsonTest extends InProject {
    private void write(String json) {
        project.file("d.json", json.replace('~', '\n')).file("d.yaml", "$from: d.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a"~: 3, "b": ["x", "y",],}                 | {a=3, b=[x, y]}
            {"a":"\u0092\\/\\u00e9\\ud83d\\ude00 // #"}  | {a=\u0092/é😀 // #}
            {"a": 12345678901234567890.123456789}        | {a=12345678901234567890.123456789}
            {"a": "1", "b": "null", "c": null, "<<": {}} | {a=1, b=null, c=null, <<={}}
            """)
    void validJsonIsRead(String json, String data) {
        write(json);

        assertThat(project.dataOf("D")).hasToString(data);
    }

    @Test
    void aKeyMayHaveAnyLength() {
        write("{\"m\": {\"" + "k".repeat(60_000) + "\": 1}}");
        project.file("d.yaml", "$from: d.json\n$types: {m: map<int>}");

        assertThat(project.dataOf("D").get("m")).isEqualTo(Map.of("k".repeat(60_000), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": [80~ 443]}       | 2:2  | a comma is missing
            {"a": [true false]}    | 1:13 | a comma is missing
            {"a": [None None]}     | 1:13 | a comma is missing
            {"a": "x" "b": 1}      | 1:11 | a comma is missing
            {"a": None~ "b": 1}    | 2:2  | a comma is missing
            {"a":/* why */1}       | 1:6  | JSON has no comments
            {"a":// why~1}         | 1:6  | JSON has no comments
            {"a": 1// why~}        | 1:8  | JSON has no comments
            {"a": 1# why~}         | 1:8  | JSON has no comments
            {"a" 1}                | 1:6  | a colon is missing
            {"a": }                | 1:7  | a value is expected here
            {"a": [1,,2]}          | 1:10 | a value is expected here
            {"a": [1}              | 1:9  | does not match
            {"a": [1, {"b": 2}     | 1:7  | the file ends before
            {"a": "x~y"}           | 1:7  | not closed on its line
            {"a": "C:\\apps"}      | 1:10 | double the backslash
            {"a": 1}~{"a": 2}      | 2:1  | after the end of the data
            {"a":\u00a01}          | 1:6  | special space
            {"👍": 1, "👍": 2}     | 1:10 | is written twice
            """)
    void aFaultIsAnErrorAtItsPlace(String json, String place, String said) {
        write(json);

        assertThat(project.generate().problems()).first().asString().contains("d.json:" + place + ": error", said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": None}          | 1:7 | empty: [None]     | {a=None}
            {"a": -Infinity}     | 1:7 | is read as text   | {a=-Infinity}
            {"a": True}          | 1:7 | as a boolean      | {a=true}
            {"a": 007}           | 1:7 | is read as text   | {a=007}
            {"a": two words}     | 1:7 | is read as text   | {a=two words}
            {"a": http://x/y}    | 1:7 | is read as text   | {a=http://x/y}
            {a-b: 1}             | 1:2 | double quotes     | {a-b=1}
            {404: 1}             | 1:2 | double quotes     | {404=1}
            {"a": 'x'}           | 1:7 | double quotes     | {a=x}
            {"a": 1 # one~}      | 1:9 | are skipped       | {a=1}
            a: 1                 | 1:1 | format: yaml      | {a=1}
            """)
    void whatHasOneMeaningIsReadWithAWarning(String json, String place, String said, String data) {
        write(json);

        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("d.json:" + place + ": warning", said);
        assertThat(Project.dataOf("D", project.compile())).hasToString(data);
    }

    @Test
    void theOptionEmptyCuresABareWord() {
        write("{\"a\": [1, NaN]}");
        project.file("d.yaml", "$from: {file: d.json, empty: [NaN]}");

        assertThat(project.dataOf("D")).hasToString("{a=[1, null]}");
    }

    @Test
    void theLimitsAreThoseOfYaml() {
        write("{\"a\": " + "[".repeat(63) + "]".repeat(63) + "}");
        assertThat(project.report(project.generate())).isEmpty();

        write("{\"a\": " + "[".repeat(5000) + "]".repeat(5000) + "}");
        assertThat(project.report(project.generate())).contains("d.json:1:70: error", "more than 64 levels");

        write("[" + "1,".repeat(5_000_000) + "1]");
        assertThat(project.generate().problems()).singleElement().asString().contains("5 million keys and values");
    }
}
