package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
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
            {"a":/* why */1, "b":// why~2} // the end    | {a=1, b=2}
            {"a": 1 # one~}                              | {a=1}
            {a-b: 'x', 404: 'it\\'s'}                    | {a-b=x, 404=it's}
            """)
    void whatHasOneMeaningIsRead(String json, String data) {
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
            {"a": [80~ 443]}       | 2:2  | expecting comma
            {"a": "x" "b": 1}      | 1:11 | expecting comma
            {"a" 1}                | 1:6  | expecting a colon
            {"a": }                | 1:7  | expected a value
            {"a": [1,,2]}          | 1:10 | expected a valid value
            {"a": [1}              | 1:9  | expected ']'
            {"a": [1, {"b": 2}     | 1:19 | end-of-input
            {"a": "C:\\apps"}      | 1:11 | character escape
            {"a": 1}~{"a": 2}      | 2:1  | after the end of the data
            {"a":\u00a01}          | 1:6  | [U+00A0]
            {"a": None}            | 1:7  | None
            {"a": two words}       | 1:7  | two
            {"a": 007}             | 1:8  | Leading zeroes
            a: 1                   | 1:1  | format: yaml
            {"👍": 1, "👍": 2}     | 1:10 | is written twice
            """)
    void aFaultIsAnErrorAtItsPlace(String json, String place, String said) {
        write(json);
        assertThat(project.generate().problems())
                .first()
                .asString()
                .contains("d.json:" + place + ": error", said)
                .doesNotContain("Feature");
    }

    @Test
    void aBareWordIsReadWithTheFormatYaml() {
        write("{\"a\": [1, NaN]}");
        project.file("d.yaml", "$from: {file: d.json, format: yaml, empty: [NaN]}");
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
