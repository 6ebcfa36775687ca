package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The directives that shape a table's rows, over each format. In the tables, / is a line break. */
class RowsTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.csv  | id,n/a,1/b,
            t.tsv  | id\tn/a\t1/b\t""
            t.json | [{"id": "a", "n": 1}, {"id": "b", "n": null}]
            t.yml  | [{id: a, n: 1}, {id: b}]
            t.yml  | - {id: a, n: 1}/- id: b/  n:
            """)
    void aDefaultFillsACellThatIsEmptyOrAbsent(String name, String text) {
        project.file(name, text.replace('/', '\n'))
                .file("row.yaml", "$from: " + name + "\n$key: id\n$defaults: {n: 0}");
        project.compileQuietly(project.generate())
                .check("int n = Row.B.n(); assertThat(List.of(Row.A.n(), n)).containsExactly(1, 0);");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $where: {key: b}/a: {n: 1}/b: {n: 2}                | {b={n=2}}
            $where: {key: b}/$key: id/$members: [{id: a}, {id: b}] | {b={id=b}}
            $where: {key: b}/a: {key: b}/b: {key: c}            | {a={key=b}}
            $where: {n: ~}/a: {n: []}/b: {n: {x: 1}}/c: {n: 1}  | {a={n=[]}}
            $where: [{n: 1}, {n: 2, key: c}]/a: {n: 1}/b: {n: 2}/c: {n: 2} | {a={n=1}, c={n=2}}
            $except: [{n: 1}, {m: ~}]/a: {n: 1, m: 1}/b: {n: 2}/c: {m: 2}  | {c={m=2}}
            $expand: true/$where: {n: '${p:1}'}/a: {n: 1}       | {a={n=1}}
            $where: {n: 1}/$names: {b: X, m: Y}/$types: {b.n: int}/a: {n: 1}/b: {n: 2, m: 1, $doc: x} | {a={n=1}}
            $fields: [n]/a: {n: 1, m: 1}/b: {n: 1, m: 2}/c:     | {a={n=1}, b={n=1}, c=null}
            $defaults: {n: 0}/a: {n: 1}/b:                      | {a={n=1}, b={n=0}}
            $defaults: {n: 0}/a: {n: ~, m: 1}                   | {a={n=0, m=1}}
            $defaults: {n: {$$x: 1}}/a: {n: ~}                  | {a={n={$x=1}}}
            $key: id/$fields: [id, l]/$members: [{id: a, l: [1], n: 1}, {id: a, l: [1]}]  | {a={id=a, l=[1]}}
            $key: id/$fields: [id, l]/$members: [{id: a, l: ~}, {id: a}]                  | {a={id=a, l=null}}
            """)
    void rowsAreKeptCutAndFilled(String yaml, String data) {
        project.file("row.yaml", yaml.replace('/', '\n'));
        assertThat(project.dataOf("Row")).hasToString(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $where: {n: 1}/a: {n: 1}/b: 2                     | 1:1: error    | works only on rows, which are mappings
            $where: {key: a}/$members: [{id: a}]              | 2:12: error   | a list of mappings needs $key
            $fields: [n]/$literals: [m]/a: {n: 1, m: 2}       | 2:13: error   | $literals needs the field "m"
            $fields: [n, n]/a: {n: 1}                         | 1:14: error   | $fields has "n" twice
            $fields: [m]/a: {n: 1}                            | 1:11: error   | names the field "m", which no row has
            $fields: [n]/$nameFrom: m/a: {n: 1, m: x}         | 2:12: error   | $nameFrom needs the field "m"
            $fields: [n]/$defaults: {m: 1}/a: {n: 1, m: 2}    | 2:13: error   | $defaults needs the field "m"
            $fields: [n]/$lookup: [m]/a: {n: 1, m: 2}         | 2:11: error   | $lookup needs the field "m"
            $fields: [n]/$groupBy: [m]/a: {n: 1, m: 2}        | 2:12: error   | $groupBy needs the field "m"
            $nameFrom: lable/a: {label: x}                    | 1:12: error   | did you mean label?
            $nameFrom: t.de/a: {t: {en: x}}                   | 1:12: error   | names the field "t.de", which no row has
            $nameFrom: t.french/a: {n: 1, t: {en: x}}         | 1:12: error   | use one of: n, t.en
            $nameFrom: t.en/a: {t: {en: x}}/b: {t: {de: y}}   | 3:1: error    | this row has no text in "t.en"
            $fields: [n]/$nameFrom: t.en/a: {n: 1, t: {en: x}} | 2:12: error  | $nameFrom needs the field "t"
            $where: {}/a: {n: 1}                              | 1:1: warning  | $where drops no row
            $where: {n: 1}/a: {n: 1}                          | 1:1: warning  | $where drops no row
            $except: {n: 1, m: 2}/a: {n: 1, m: 1}/b: {m: 2}   | 1:11: error   | if any one of them is enough
            $except: [{n: 1}, x]/a: {n: 1}/b: {n: 2}                    | 1:19: error   | or a list of such mappings
            $except: {n: 2}/$names: {c: X}/a: {n: 1}/b: {n: 2} | 2:10: error  | matches nothing
            $style: sealed/only: {n: 1, label: x}             | 2:1: error    | add $shape: table
            $except: {n: ~}/a: {n: 1}                         | 1:14: error   | whose n is empty
            $except: {n: x}/a: {n: ~}/b: {n: long}            | 1:14: error   | or remove it
            $defaults: {n: x}/a:/  n: #fff                    | 3:6: error    | YAML takes #fff for a comment
            $key: id/$fields: [id, l]/$members: [{id: a, l: [1]}, {id: a, l: [2]}] | 3:34: error | is written twice
            a: {$value: 1, n: 2}                              | 1:16: error   | cannot have fields too
            """)
    void aDirectiveThatCannotApplySaysSoOnce(String yaml, String place, String said) {
        project.file("row.yaml", yaml.replace('/', '\n'));
        assertThat(project.generate(Style.ENUM).problems())
                .singleElement()
                .asString()
                .contains("row.yaml:" + place, said);
    }

    @Test
    void aRowIsNamedAfterAPathAndAFieldSpeltAlikeComesFirst() {
        project.file("inner.yaml", "$nameFrom: t.en\n1: {t: {en: red, de: rot}}\n2: {t: {en: blue, de: blau}}");
        project.file("dotted.yaml", "$nameFrom: t.en\n1: {t.en: one, t: {en: red}}\n2: {t.en: two, t: {en: blue}}");

        assertThat(project.report(project.generate(Style.ENUM))).isEmpty();
        Compiled.withLibraries(project.out()).check("""
                assertThat(Inner.BLUE.t().de()).isEqualTo("blau");
                assertThat(Dotted.TWO.t().en()).isEqualTo("blue");
                """);
    }

    @Test
    void besideAFieldCalledKeyTheWordIsStillTheKeyToWireAndLiterals() {
        project.file("row.yaml", """
                $style: enum
                $with: jpa
                $names: {key: CODE}
                $types: {key: long}
                $lookup: [key]
                $wire: key
                $literals: [key]
                a: {key: 1}
                b: {key: 2}
                """);
        assertThat(project.report(project.generate())).isEmpty();
        Compiled.withLibraries(project.out()).check("""
                assertThat(Row.fromCode(2L)).isEqualTo(Row.B);
                assertThat(new Row.Converter().convertToDatabaseColumn(Row.B)).isEqualTo(Row.KeyOf.B).isEqualTo("b");
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        $where: {n: 1}/c: {n: 3, m: 1}          | 5:1 | $where drops this row
        $where: {n: '${p:1}'}/c: {n: 2, m: 1}   |     |
        $where: {n: 1}/b: {m: 5}                | 5:5 | drops the row that this field is for
        $except: {n: 3}/b: {n: 3}               |     |
        $where: {n: 1}/b: {$aliases: [x]}       |     |
        $fields: [id, n]/a: {note: x}           | 5:5 | add note to $fields
        $fields: [id]/$where: {n: 1}/c: {n: 1}  |     |
        """)
    void whatTheDefinitionItselfAddsIsNotDroppedInSilence(String yaml, String place, String said) {
        project.file("t.csv", "id,n,m\na,1,1\nb,2,2")
                .file("row.yaml", "$from: t.csv\n$key: id\n$expand: true\n" + yaml.replace('/', '\n'));

        assertThat(project.report(project.generate()))
                .hasLineCount(place == null ? 0 : 4)
                .contains(place == null ? "" : "row.yaml:" + place + ": error", Objects.toString(said, ""));
    }

    @Test
    void aLayerReachesEveryRowThatHasItsKey() {
        project.file("d.csv", "id,year,n\na,1,1\na,2,1\nb,2,1")
                .file("a.yaml", "{$from: d.csv, $key: id, $where: {year: 2}, a: {n: 7}}");

        project.compile().check("assertThat(A.A.n()).isEqualTo(7);");
    }
}
