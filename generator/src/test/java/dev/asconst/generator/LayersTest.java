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
            v1: {n: 1}/w: {n: 2}      | v1.3: {n: 3}/w.n: 4       | {v1={n=1}, w={n=4}, v1.3={n=3}}
            v1: {n: 1}                | v1.3: {n: 3}              | {v1={n=1}, v1.3={n=3}}
            a: {n: 1}/b: {n: 2}       | a.x: {n: 3}/a.y: {m: 4}   | {a={n=1, y={m=4}}, b={n=2}, a.x={n=3}}
            v1: {n: 1}/w: {n: 2}      | v1.3.n: 3/v1.3.m: 4       | {v1={n=1}, w={n=2}, v1.3={n=3, m=4}}
            m: {a: {n: 1}, b: {n: 2}} | m.a.x: {n: 3}             | {m={a={n=1}, b={n=2}, a.x={n=3}}}
            m: {a: {n: 1}}            | $types: {m: map<any>}/m: {a.x: {n: 3}} | {m={a={n=1}, a.x={n=3}}}
            s: {port: 1}              | s.ssl: {port: 2}          | {s={port=1, ssl={port=2}}}
            [{id: v1, n: 1}]          | $key: id/v1.n: 2/v1.3: {n: 3} | {v1={id=v1, n=2}, v1.3={id=v1.3, n=3}}
            [{id: v1, n: 1}]          | $key: id/v1.3.n: 3        | {v1={id=v1, n=1}, v1.3={id=v1.3, n=3}}
            l: [{h: a, p: 1}, {h: b}] | l.0.h: c/l[0].p: 2/l[1]: {h: d} | {l=[{h=c, p=2}, {h=d}]}
            s: {l: [[1, 2]]}          | s: {'l[0][1]': 3}         | {s={l=[[1, 3]]}}
            s.l: [{a: {b: 1}}]        | s: {l.0: {a.b: 2, c: 3}}  | {s.l=[{a={b=2}, c=3}]}
            l: [x, y]                 | l: {1: z}                 | {l=[x, z]}
            'l[0]': 1                 | 'l[0]': 2                 | {l[0]=2}
            s: {p: 1}                 | s.p: 2/s: {p: 2}          | {s={p=2}}
            db.pool: {url: y}         | db: {pool.url: x}         | {db.pool={url=x}}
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
            [{id: a}]              | $key: di/a: {n: 1}          | 2:7  | did you mean id?
            [{id: a}]              | $key: id/b: 1               | 3:1  | no layer below has a row "b"
            s: {p: 1}              | s.p: 2/s: {p: 3}            | 3:8  | "s.p" is written twice
            s: {p: 1}              | s.q: 2/s: {q: 3}            | 3:8  | "s.q" is written twice
            s: {p: 1}              | s.p: 2/s: none              | 3:4  | "s" is written twice
            [{id: a, n: 1}]        | $key: id/a: {n: 2}/a.n: 3   | 4:6  | "a.n" is written twice
            [{id: a, n: 1}]        | $key: id/$members: [{id: a}, {id: a, n: 2}] | 3:26 | "a" is written twice
            l: [1, 2]              | l[2]: 3                     | 2:1  | has 2 items, so it has no item 2
            l: [{a: 1}]            | l.7.a: 3                    | 2:1  | has no item 7
            l: [1]                 | l.0.a: 3                    | 2:1  | which has no fields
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
    void aLayerMayChangeAType() {
        write("[{id: a, size: {w: 1}}]", "$key: id/a: {size.w: wide}");
        project.compileQuietly(project.generate()).check("assertThat(App.A.size().w()).isEqualTo(\"wide\");");
    }

    @Test
    void aPlaceholderThatIsReplacedHasItsTypeAndNeedsNoValue() {
        write("n: 1/a: ${n}/b: ${unset}/c: [x, '${unset}']", "$expand: true/a: 2/b: text/c: [y]");
        assertThat(project.dataOf("App")).hasToString("{n=1, a=2, b=text, c=[y]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        timeout: 1             | timeuot: 2                    | timeout
        s: {port: 1}           | s.prot: 2                     | port
        server.port: 1         | sevrer: {port: 2}             | server
        l: [{retries: 1}]      | l[0].retres: 2                | retries
        read-timeout: 1        | read-timeaut: 2               | read-timeout
        maxsize: 1             | max_size: 2                   | maxsize
        [{id: germany, n: 1}]  | $key: id/germny: {n: 2}       | germany
        [{id: a, price: 1}]    | $key: id/a: {pirce: 2}        | price
        timeout: 1             | timeuot: 2/timeout: 3         |
        timeout: 1             | $names: {timeuot: X}/timeuot: 2 |
        port1: 1/min: 1/zone-a: 1 | port2: 1/max: 1/zone-b: 1  |
        http-port: 1/mount: 1  | https-port: 1/count: 1        |
        min-size: 1/encode: 1  | max-size: 1/decode: 1         |
        iceland: {n: 1}/x: {n: 1} | ireland: {n: 2}            |
        """)
    void aNewKeyThatIsASlipAwayFromOneBelowWarns(String lower, String upper, String meant) {
        write(lower, upper);

        assertThat(project.report(project.generate()))
                .hasLineCount(meant == null ? 0 : 4)
                .contains(meant == null ? "" : "did you mean " + meant + "?");
    }

    @Test
    void aKeyInAnotherCaseIsAClashAndNamesTheKeyBelow() {
        write("max-size: 1", "maxSize: 2");

        assertThat(project.report(project.generate()))
                .contains("does not override \"max-size\" in base.yml", "app.yaml:2:1: error");
    }

    @Test
    void onlyAWrittenEmptyValueErasesASection() {
        write("{db: {host: a}, x: 1}", "db:/  # host: b");
        assertThat(project.report(project.generate())).contains("app.yaml:2:4: error", "would erase");
        write("{db: {host: a}, x: 1}", "db: ~");
        assertThat(project.dataOf("App")).hasToString("{db=null, x=1}");
    }
}
