package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a layer does to the one below it. In the tables, / is a line break. */
class LayersTest extends InProject {
    private void write(String lower, String upper) {
        project.file("base.yml", lower.replace("/", "\n"))
                .file("app.yaml", "$from: base.yml\n" + upper.replace("/", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s: {p: 1, q: 2}           | s: {r: 4, p: 3}           | {s={p=3, q=2, r=4}}
            s: {p: 1}                 | s.p: 2/s.t.u: 3           | {s={p=2, t.u=3}}
            s: {t: {p: 1}}            | s.t.q: 2                  | {s={t={p=1, q=2}}}
            s: {t.u: 1}               | s.t: {u: 2, v: 3}         | {s={t.u=2, t={v=3}}}
            s.p: 1                    | s: {p: 2}                 | {s.p=2}
            s.p: 1                    | s: {p: 2, q: 3}           | {s.p=2, s={q=3}}
            s.t.p: 1                  | s: {t: {p: 2}}            | {s.t.p=2}
            s.t: {p: 1}               | s: {t: {q: 2}}            | {s.t={p=1, q=2}}
            s.t: {p: 1}               | s: {t.q: 2}               | {s.t={p=1}, s={t.q=2}}
            s.t.p: 1                  | s: {t: {q: 2}}            | {s.t.p=1, s.t={q=2}}
            s.t: {p: 1}               | s: {t.p: 2}               | {s.t={p=2}}
            s: {p: 1}                 | s.n: {a: 1}/s: {n: {b: 2}} | {s={p=1, n={a=1, b=2}}}
            s: {p: 1}                 | s.n: {a: 1}/s.n.b: 2      | {s={p=1, n={a=1, b=2}}}
            s: {p: 1}                 | s: {n: {a: 1}}/s.n.b: 2   | {s={p=1, n={a=1, b=2}}}
            p: 1                      | n: {a: 1}/n.b: 2          | {p=1, n={a=1}, n.b=2}
            s.t.p: 1                  | s.t: {a: 1}/s: {t: {b: 2}} | {s.t.p=1, s.t={a=1, b=2}}
            s.t: {x: 1}/s: {y: 1}     | s.t.u: 2                  | {s.t={x=1, u=2}, s={y=1}}
            s: 1/s.p: 2               | s: {p: 3}                 | {s=1, s.p=3}
            s: 1                      | s.p: 2                    | {s=1, s.p=2}
            s: {p: 1}                 | s.r: 2/s: {q: 3}          | {s={p=1, r=2, q=3}}
            s: {p: 1}                 | s: {}                     | {s={p=1}}
            s: ~                      | s: {p: 1}                 | {s={p=1}}
            l: [1, 2]                 | l: [3]                    | {l=[3]}
            [{id: a, n: 1, m: 1}]     | $key: id/a: {n: 2}        | {a={id=a, n=2, m=1}}
            [{id: a, n: 1}]           | $key: id/a:               | {a={id=a, n=1}}
            [{id: a}]                 | $key: id/b:               | {a={id=a}, b={id=b}}
            [{id: a}]                 | $key: id/b: {id: c}       | {a={id=a}, c={id=c}}
            []                        | $key: id/b: {n: 2}        | {b={id=b, n=2}}
            [a]                       | b:                        | {a=a, b=b}
            """)
    void valuesAreReplacedAndKeysAdded(String lower, String upper, String data) {
        write(lower, upper);
        assertThat(project.dataOf("App")).hasToString(data);
    }

    @Test
    void aRowOfAListGainsTheCellsOfTheSameRowAbove() {
        project.file("a.csv", "id,n,m\nx,1,2\ny,3,4")
                .file("b.csv", "id,m\ny,5")
                .file("c.yml", "- {id: x, n: 6}")
                .file("app.yaml", "$from: [a.csv, b.csv, c.yml]\n$key: id");
        assertThat(project.dataOf("App")).hasToString("{x={id=x, n=6, m=2}, y={id=y, n=3, m=5}}");
    }

    @Test
    void aListOfKeysIsReplacedWhole() {
        project.file("a.yml", "[a, b]").file("b.yml", "[c]").file("app.yaml", "$from: [a.yml, b.yml]");
        assertThat(project.dataOf("App")).hasToString("{c=c}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            port: 1                | prot: {$doc: x}             | 2:1  | did you mean port?
            s: {port: 1}           | s.prot: {$doc: x}           | 2:1  | did you mean port?
            s: 1                   | t: {u: {$doc: x}}           | 2:5  | no layer has the key "u"
            s: 1                   | s: {u: {$doc: x}}           | 2:5  | no layer has the key "u"
            [{id: north}]          | $key: id/nort: {$doc: x}    | 3:1  | did you mean north?
            [a]                    | a: 1                        | 2:4  | the layer below is a list of keys
            [{id: a}]              | $key: di/a: {n: 1}          | 2:7  | did you mean $key: id?
            [{id: a}]              | $key: id/b: 1               | 3:4  | this row has no text in "id"
            """)
    void whatFitsNothingBelowIsOneError(String lower, String upper, String place, String said) {
        write(lower, upper);
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("app.yaml:" + place + ": error", said);
    }

    @Test
    void aNewMemberMayHaveParametersAlone() {
        write("idle: {n: 1}", "$style: sealed/busy: {$params: {job: int}}");
        assertThat(project.compile().load("constants.App$Busy").getRecordComponents())
                .hasSize(1);
    }

    @Test
    void aChangeOfTypeIsNamedByItsWholePath() {
        write("[{id: a, size: {w: 1}}]", "$key: id/a: {size.w: wide}");
        assertThat(project.report(project.generate())).contains("size.w", "int to string", "$types: {size.w: string}");
    }

    @Test
    void aPlaceholderThatIsReplacedHasItsTypeAndNeedsNoValue() {
        write("n: 1/a: ${n}/b: ${unset}/c: [x, '${unset}']", "$expand: true/a: 2/b: text/c: [y]");
        assertThat(project.dataOf("App")).hasToString("{n=1, a=2, b=text, c=[y]}");
    }
}
