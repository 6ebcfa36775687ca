package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is read in the light of the others in its field. In the tables, ~ parts the cells of the field n. */
class FieldReadingTest extends InProject {
    private void write(char separator, String cells, String directives) {
        StringBuilder text = new StringBuilder("id" + separator + "n\n");
        char id = 'a';
        for (String cell : cells.split("~")) {
            text.append(id++).append(separator).append(cell).append('\n');
        }
        project.file("t.csv", text.toString())
                .file(
                        "t.yaml",
                        "$from: t.csv\n$key: id\n"
                                + Objects.toString(directives, "").replace(" / ", "\n"));
    }

    private void assertField(String type, String values) {
        project.compileQuietly(project.generate())
                .check("assertThat(T.all().stream().map(T::n).toList()).hasToString(\"" + values + "\");");
        assertThat(project.sources().get("constants/T.java")).contains("public " + type + " n()");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , | 4.50~12~0.5          |                           | BigDecimal        | [4.50, 12, 0.5]
            , | 1.0~2.5              |                           | double            | [1.0, 2.5]
            , | 1.50~-0.00           |                           | BigDecimal        | [1.50, 0.00]
            , | 4.50~1               | $types: {n: double}       | double            | [4.5, 1.0]
            , | +49~44               |                           | String            | [+49, 44]
            , | +1~-5                |                           | int               | [1, -5]
            , | +49~n/a              |                           | String            | [+49, n/a]
            , | 5319e7~250e10        |                           | String            | [5319e7, 250e10]
            , | 5319e7~12            |                           | double            | [5.319E10, 12.0]
            , | 250e3~1e6            |                           | double            | [250000.0, 1000000.0]
            , | 1~N/A                |                           | Optional<Integer> | [Optional[1], Optional.empty]
            , | null~true            |                           | Optional<Boolean> | [Optional.empty, Optional[true]]
            , | NA~NO                |                           | String            | [NA, NO]
            , | 1~true~-             |                           | String            | [1, true, -]
            , | 1~NA                 | $types: {n: string}       | String            | [1, NA]
            , | 1~-                  | $types: {n: long}         | Optional<Long>    | [Optional[1], Optional.empty]
            , | 1~NA                 | $defaults: {n: 0}         | int               | [1, 0]
            , | 1~NA | $defaults: {n: 0} / $types: {n: string}   | String            | [1, NA]
            , | 1~NA~-               | $except: {n: ~}           | int               | [1]
            , | 1~NA                 | $except: {n: NA}          | int               | [1]
            , | 1~30_000~1_000.5     |                           | double            | [1.0, 30000.0, 1000.5]
            , | true~Off~YES         |                           | boolean           | [true, false, true]
            , | yes~no               |                           | String            | [yes, no]
            , | " 7"~"8\u00a0"       |                           | int               | [7, 8]
            , | " 7"~8               | $where: {n: 7}            | int               | [7]
            , | " 7"~x               |                           | String            | [ 7, x]
            , | " 7"                 | $types: {n: string}       | String            | [ 7]
            , | "1,50"~"1.012,99"    | $types: {n: decimal}      | BigDecimal        | [1.50, 1012.99]
            , | "1,2"~3~n/a          |                           | String            | [1,2, 3, n/a]
            ; | 1,50~12,99~3         |                           | BigDecimal        | [1.50, 12.99, 3]
            ; | 0,125~-2,5~1.012,9   |                           | double            | [0.125, -2.5, 1012.9]
            ; | 1,5~-                |                           | Optional<Double>  | [Optional[1.5], Optional.empty]
            ; | 1,2~3,4,5            |                           | String            | [1,2, 3,4,5]
            ; | 80,443~22            | $types: {n: list<int>}    | List<Integer>     | [[80, 443], [22]]
            ; | 1.5,2.5              | $types: {n: list<double>} | List<Double>      | [[1.5, 2.5]]
            , | "a, b,"~c            | $types: {n: set<string>}  | Set<String>       | [[a, b], [c]]
            , | "a,b"~c | $types: {n: list<string>} / $where: {n: b} | List<String>  | [[a, b]]
            , | TRUE~true~no         | $where: {n: True}         | boolean           | [true, true]
            , | Y~n | $except: {n: false} / $types: {n: boolean}     | boolean           | [true]
            , | TRUE~true | $where: {n: TRUE} / $types: {n: string}  | String            | [TRUE]
            , | "1, 2"~"0.5,1"       | $types: {n: list<double>} | List<Double>      | [[1.0, 2.0], [0.5, 1.0]]
            , | "[::1],[::2]"        | $types: {n: list<string>} | List<String>      | [[[::1], [::2]]]
            , | n/a~-                | $defaults: {n: 0}         | int               | [0, 0]
            , | 1~2                  | $types: {'*.N': long}     | long              | [1, 2]
            """)
    void aFieldHasTheValuesThatWereMeant(char separator, String cells, String directives, String type, String values) {
        write(separator, cells, directives);
        assertField(type, values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,  | "1,234"~12        |                           | 2:3 | decimal: ','
            ,  | "1,234"~"2,500"   |                           | 2:3 | decimal: ','
            ,  | 1.5~"1,012.99"    |                           | 3:3 | decimal: ','
            ,  | "1,25"~"12,99"    |                           | 2:3 | in $types as decimal
            ;  | 1,50~1,234        |                           | 3:3 | decimal: ','
            ;  | 1,50~1.234~2.5    |                           | 3:3 | the number 1234
            ;  | 1.234             | $types: {n: decimal}      | 2:3 | the number 1234
            ,  | "1,50"~1.234      | $types: {n: decimal}      | 3:3 | the number 1234
            ;  | 1,5               | $types: {n: list<double>} | 2:3 | one number or several
            ,  | 1~NA~unknown      |                           | 4:3 | empty: [unknown]
            ,  | true~?            |                           | 3:3 | is among booleans
            ,  | 1~30L             |                           | 3:3 | with the line b.n: ...
            ,  | "10,000"          | $types: {n: list<int>}    | 2:3 | one number or several
            ,  | "0,75"            | $types: {n: list<double>} | 2:3 | one number or several
            ,  | "[a, b]"          | $types: {n: list<string>} | 2:3 | its brackets
            ;  | 1,5               | $types: {n: list<decimal>} | 2:3 | one number or several
            """)
    void aFieldWithTwoMeaningsIsRefusedInEveryStyle(
            char separator, String cells, String directives, String place, String said) {
        write(separator, cells, directives);
        for (Style style : Style.values()) {
            assertThat(project.generate(style).problems())
                    .singleElement()
                    .asString()
                    .contains("t.csv:" + place + ": error", said);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id\\tn\\tfee\\na\\t1.125\\t1,50                | true
            id,n,fee\\na,1.125,"1,50"\\nb,7,"2,25"       | true
            id,n,fee\\na,1.125,"1,50"\\nb,2.375,"2,25"   | false
            id\\tn\\tfee\\na\\t1.125\\t1.50                | false
            """)
    void aDecimalCommaInOneFieldPutsThePointsOfAnotherInDoubt(String text, boolean isRefused) {
        project.file("t.csv", text.translateEscapes())
                .file("t.yaml", "{$from: t.csv, $key: id, $types: {fee: decimal}}");
        assertThat(project.report(project.generate()).contains("the number 1125"))
                .isEqualTo(isRefused);
    }

    @Test
    void aHoldersCellsAreReadAsTheirFieldIs() {
        write(',', "1~NA~30_000", "$style: holder");
        project.compileQuietly(project.generate()).check("""
                assertThat(List.of(T.A.N, T.B.N, T.C.N)).containsExactly(1, Optional.empty(), 30000);
                assertThat(T.asMap()).hasToString("{a={id=a, n=1}, b={id=b, n=null}, c={id=c, n=30000}}");
                """);
    }

    @Test
    void aKeyIsNeverEmptied() {
        project.file("t.csv", "id,n\n1,a\nNA,b\n\" 2\",c").file("t.yaml", "{$from: t.csv, $key: id}");
        assertThat(project.dataOf("T")).hasToString("{1={id=1, n=a}, NA={id=NA, n=b},  2={id=2, n=c}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.yml        | {phone: +4930, min: -1, a: x}           | {phone="+4930", min=-1, a="x"}
            d.yml        | {up: +1, none: 0, down: -1}             | {up=1, none=0, down=-1}
            d.yml        | {l: [+1, -1], t: !!int +1, f: !!float 1.10} | {l=[1, -1], t=1, f=1.1}
            d.yml        | {commit: 12e456, n: 12e45}              | {commit="12e456", n=1.2E46}
            d.yml        | {port: 80, host: n/a}                   | {port=80, host="n/a"}
            d.yml        | {l: [1, !!str NA]}                      | {l=[1, "NA"]}
            d.yml        | {l: [{n: 1}, {n: '-'}]}                 | {l=[{n=1}, {n=null}]}
            d.json       | {"l": [1, "n/a"], "e": 5319e7}          | {l=[1, null], e=5.319E10}
            d.properties | ports=80,81                             | {ports="80,81"}
            """)
    void theSameHoldsInEveryFormat(String name, String text, String data) {
        project.file(name, text).file("t.yaml", "$from: " + name);
        assertThat(withQuotes(project.dataOf("T"))).isEqualTo(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x: [1, '-']                                    | [1, "-"]
            $types: {x: double} / x: 0.50                  | 0.5
            $types: {x: int} / x: +49                      | 49
            $types: {x: any} / x: +49                      | "+49"
            $types: {x: decimal} / x: 1,50                 | 1.50
            $types: {x: list<string>} / x: a, b            | ["a", "b"]
            $types: {x: list<string>} / x: 'a, b'          | "a, b"
            $types: {x: list<string>} / $expand: true / x: ${p:} | []
            $types: {x: 'list<int>?'} / $expand: true / x: ${p:} | null
            $types: {x: list<int>} / $expand: true / x: ${p:1,2} | [1, 2]
            x: [[a], 'b,c']                                | [["a"], "b,c"]
            $config: true / $views: true / x: '${p: 5}'              | 5
            """)
    void aDefinitionsOwnValueIsReadByItsQuotesAndItsType(String yaml, String value) {
        project.file("t.yaml", yaml.replace(" / ", "\n"));
        assertThat(withQuotes(project.dataOf("T").get("x"))).isEqualTo(value);
    }

    @Test
    void aDeclaredDurationOrInstantMayBeSpeltAsOtherToolsDo() {
        project.file("t.yaml", """
                $types: {a: duration, b: instant, c: instant}
                a: 1H30S
                b: 2024-01-31T12:00:00+0100
                c: 2024-01-31 12:00:00 -0130
                """);
        project.compileQuietly(project.generate()).check("""
                        assertThat(List.of(T.A, T.B, T.C))
                                .hasToString("[PT1H30S, 2024-01-31T11:00:00Z, 2024-01-31T13:30:00Z]");
                        """);
    }

    private static String withQuotes(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + withQuotes(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(FieldReadingTest::withQuotes).toList().toString();
        }
        return value instanceof String text ? '"' + text + '"' : String.valueOf(value);
    }
}
