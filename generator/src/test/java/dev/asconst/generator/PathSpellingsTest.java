package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every directive reads a path alike, whether the data nests it, dots it or gives it an index. */
class PathSpellingsTest extends InProject {
    @ParameterizedTest
    @CsvSource({"s[0].port, s.0.port", "s.0.port, s[0].port"})
    void anIndexedPropertyIsReachedInEitherSpellingAndNeverKeptBesideAList(String below, String above) {
        project.file("d.properties", below + "=1")
                .file("a.yaml", "$from: d.properties\n" + above + ": 7")
                .compile()
                .check("assertThat(A.S_0_PORT).isEqualTo(7);");
        project.file("a.yaml", "$from: d.properties\ns: [{port: 7}]");
        assertThat(project.report(project.generate())).contains("a.yaml:2:1: error", "does not override");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        servers[0].password | servers.password      | {servers=[{host=a}], port=1}
        servers.0.password  | servers.password      | {servers=[{host=a}], port=1}
        servers[0].password | servers.*.password    | {servers=[{host=a}], port=1}
        servers.0.password  | servers[*].password   | {servers=[{host=a}], port=1}
        servers.0.password  | servers[0].password   | {servers=[{host=a}], port=1}
        servers[0].password | servers.0.password    | {servers=[{host=a}], port=1}
        servers[0].password | servers               | {port=1}
        """)
    void aDroppedPathIsDroppedInLayersAndOverrides(String key, String path, String left) {
        project.file("base.yml", "{servers: [{host: a, password: b}], port: 1}").file("site.properties", key + "=c");
        for (String layers :
                List.of("$from: [base.yml, site.properties]", "$from: base.yml\n$overrides: site.properties")) {
            project.file("a.yaml", layers + "\n$except: ['" + path + "']");

            assertThat(project.dataOf("A")).hasToString(left);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {app: {db: {a: 1}}, app.db: {b: 2}}          | $select: app                       | {db={a=1, b=2}}
        {app: {db: {a: 1}}, app.db: {b: 2}}          | $select: app.db                    | {a=1, b=2}
        {app: {port: 80}, app.port: 80}              | $select: app                       | {port=80}
        {'s[0].a': 1, 's[1].a': 2}                   | $select: s.1                       | {a=2}
        {s: [{a: 1}], s.0.b: 2}                      | $select: 's[0]'                    | {a=1, b=2}
        {'s[0].a': 1, b: '${s.0.a:5}'}               | $expand: true                      | {s[0].a=1, b=1}
        {errors.404.text: a, errors.text: b}         | $except: [errors.text]             | {errors.404.text=a}
        {l.m.root: a, l.m.com.shop: b, l.n: c} | $types: {l.m: map<string>} | {l.m={root=a, com.shop=b}, l.n=c}
        {l: {m: {root: a, com: {shop: b}}}}          | $types: {l.m: map<string>}         | {l={m={root=a, com.shop=b}}}
        {l: {m: {root: a}}, l.m.com.shop: b}         | $types: {l.m: map<string>}         | {l={m={root=a, com.shop=b}}}
        {l.m: {root: a}, l: {m.com: b}}              | $types: {l.m: map<string>}         | {l={m={root=a, com=b}}}
        {m.a.x: 1, m.a.y: 2}                         | $types: {m: map<map<int>>}         | {m={a={x=1, y=2}}}
        {m: {a: 1}, m.size: 2}                       | $types: {m: map<int>, m.size: int} | {m={a=1}, m.size=2}
        {db.url: a, db.pool: 2}                      | $types: {db: record}               | {db={url=a, pool=2}}
        {m: {a: 1}}                                  | $types: {m: map<int>}, m: {}       | {m={}}
        {m: {a: 1}}                                  | $types: {value: map<int>}, m: {}   | {m={}}
        {s: [{m: {a: 1}}]}                           | $types: {s.m: map<int>}, s.0.m: {} | {s=[{m={}}]}
        {m: {a: 1}, s: {m: {b: 2}}}                  | $types: {m: map<int>}, s.m: {}     | {m={a=1}, s={m={b=2}}}
            {'m[a.b]': 1, m.c: 2} | $types: {m: map<int>} | {m={a.b=1, c=2}}
            {'q[secret]': 1, c: 2} | $except: ['*.secret'] | {c=2}
            {app: {p: '${app.p:x}'}} | $select: app, $expand: true | {p=x}
        """)
    void aPathFindsEverySpelling(String data, String directives, String result) {
        project.file("d.yml", data).file("a.yaml", "{$from: d.yml, " + directives + "}");

        assertThat(project.dataOf("A")).hasToString(result);
    }

    @Test
    void aRowsMapIsGatheredAndEmptied() {
        project.file("d.csv", "id,names.en,names.de\na,one,eins\nb,two,zwei")
                .file("a.yaml", "$from: d.csv\n$key: id\n$types: {names: map<string>}\nb: {names: {}}")
                .compile()
                .check("assertThat(A.A.names() + \" \" + A.B.names()).isEqualTo(\"{en=one, de=eins} {}\");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {app: {port: 80}, app.port: 81}       | $select: app          | written twice
        {app: {db: {a: 1}}, app.db: {a: 2}}   | $select: app          | written twice
        {s: [{a: 1}], 's[0].a': 2}            | $select: s, $key: a   | written twice
        {m: {a: 1}, m.a: 2}                   | $types: {m: map<int>} | written twice
        {s: [a, b], t: 1}                     | $except: ['s[0]']     | cannot drop one item
            {app: {h: a, u: '${app.h:b}'}} | $select: app, $expand: true | only what $select takes
        """)
    void twoMeaningsAreRefused(String data, String directives, String words) {
        project.file("d.yml", data).file("a.yaml", "{$from: d.yml, " + directives + "}");

        assertThat(project.report(project.generate())).contains(": error: ", words);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aLongChainOfPlaceholdersKeepsItsType(int direction) {
        int end = direction > 0 ? 1999 : 0;
        String chain = IntStream.range(0, 2000)
                .mapToObj(n -> "k" + n + ": " + (n == end ? "7" : "${k" + (n + direction) + "}"))
                .collect(Collectors.joining("\n"));

        project.file("a.yaml", "$expand: true\n$types: {k" + end + ": long}\n" + chain)
                .compile()
                .check("assertThat((Object) A.K" + (1999 - end) + ").isEqualTo(7L);");
    }
}
