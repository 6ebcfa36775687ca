package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where options, layers and placeholders meet, nothing is lost without a word, and each fix leads somewhere. */
class LayerAndOptionErrorsTest extends InProject {
    private String report(String file, String data, String definition) {
        project.file(file, data.replace(" / ", "\n")).file("app.yaml", definition.replace(" / ", "\n"));
        return project.report(project.generate());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        d.properties | password=          | $from: {file: d.properties, empty: ['']}
        d.json       | {"password": null} | $from: d.json
        d.yml        | password: x        | $from: d.yml / password:
        """)
    void aHolderWhoseValuesAreAllEmptiedDoesNotTakeItsKeysForThem(String file, String data, String definition) {
        report(file, data, definition);

        project.compile().check("assertThat(App.PASSWORD).isEqualTo(Optional.empty());");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        s[0]: a / s[1]: b         | s: [z]            | does not override "s[0]"
        def: [1, 2] / svc: ${def} | svc[0]: 5         | cannot override just one part
        def: {a: 1} / svc: ${def} | svc: {a: 5}       | cannot override just one part
        t: [{host: a}]            | t.host: q         | as in t[0].host
        s: [a, b]                 | s[-1]: q          | count the items from 0
        server: {port: 80}        | SERVER_PORT: 82   | write it as server.port
        - {id: a, v: 1}           | $key: id / a: ~   | $except: {id: a}
        - {id: a, v: 1}           | $key: id / c.v: 4 | like c: {v: ...}
        """)
    void aLayerThatMissesItsAimIsTold(String base, String layer, String said) {
        assertThat(report("base.yml", base, "$expand: true / $from: base.yml / " + layer))
                .contains(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        id;ip / a;192.168.100.200 | decimal: ','    |                        | looks like an IP address
        id,v / a,1 / b,? / c,n/a  | empty: n/a      |                        | empty: [n/a, "?"]
        id;v / a;0.125 / b;1,5    | decimal: ','    | $types: {v: double}    | give it its value in the definition
        id,v / a,1 / b,n/a        | empty: n/a      | $except: {v: n/a}      | with ~ for an empty one
        id,v / a,1.2.2020         | dates: d.M.yyyy | $except: {v: 2020-02-01} | as the data does
        """)
    void aDoubtfulCellIsNamedWithItsFix(String table, String option, String more, String said) {
        assertThat(report(
                        "d.csv",
                        table,
                        "$from: {file: d.csv, " + option + "} / $key: id / " + (more == null ? "" : more)))
                .contains(said);
    }

    @Test
    void aPathGoesOnThroughALonePlaceholder() {
        project.file("app.yaml", "$expand: true\nserver: {port: 1}\nh: ${server}\nq: ${h.port:80}\nr: ${h.host:none}");

        assertThat(project.dataOf("App").toString()).endsWith("q=1, r=none}");
    }

    @Test
    void placeholdersThatLeadThroughEachOtherEnd() {
        project.file("app.yaml", "$expand: true\na: ${b.x}\nb: ${a.y}");

        assertThat(project.report(project.generate())).contains("is neither a path in this definition");
    }
}
