package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A layer warns where it changes a type that callers see, and nowhere else. In the tables, / is a line break. */
class LayerTypesTest extends InProject {
    private Result generate(Style style, String lower, String upper, String directives) {
        Project.write(root.resolve("base.yml"), lower.replace('/', '\n'));
        Project.write(root.resolve("prod.yml"), upper.replace('/', '\n'));
        return project.file(
                        "app.yaml",
                        "$expand: true\n" + (lower.startsWith("[") ? "$key: id\n" : "")
                                + directives.replace('/', '\n').replaceAll("\\w+\\.yml", "../$0"))
                .generate(style);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            HOLDER | s: {v: 80}                   | s.v: auto            | 1:6  | "s.v" from int to string
            HOLDER | v: 80/w: x                   | v: 0.5               | 1:4  | from int to double
            HOLDER | v: 80/w: x                   | v: ~                 | 1:4  | from int to string?
            HOLDER | v: ~/w: x                    | v: 1                 | 1:4  | from string? to int
            HOLDER | v: 80                        | v: ${port:81}        | 1:4  | from int to string
            HOLDER | v: [1]/w: x                  | v: []                | 1:4  | from list<int> to list<string>
            HOLDER | v: [1]                       | v.0: x               | 1:6  | from list<int> to list<string>
            HOLDER | v: {x: 1}                    | v: none              | 1:4  | from a mapping to string
            HOLDER | v: {}/w: x                   | v: {x: 1}            | 1:1  | from map<string> to a mapping
            HOLDER | v: [{x: 1}]                  | v: [{y: 1}]          | 1:4  | "v.x" from int to nothing
            HOLDER | v: [{x: 1}]                  | v: [{x: 1}, {y: 1}]  | 1:13 | "v.x" from int to int?
            HOLDER | a: {n: 1.5}/b: {n: 2.5}      | a.n: 2               | 1:6  | "a.n" from double to int
            ENUM   | [{id: a, n: 1}]              | [{id: b, n: x}]      | 1:13 | "n" from int to string
            ENUM   | [{id: a, n: 1}, {id: b, n: 2}] | [{id: c, m: x}]    | 1:2  | "n" from int to int?
            ENUM   | [{id: a, n: 1}, {id: b}]     | b: {n: 2}            | 1:8  | "n" from int? to int
            ENUM   | a: {n: 1}/b: {n: 2}          | a.n: 3000000000      | 1:6  | "n" from int to long
            ENUM   | a: 1/b: 2                    | c: x                 | 1:4  | "value" from int to any
            SEALED | a: 1/b: x                    | a: 1.5               | 1:4  | "a" from int to double
            ENUM   | a: {n: 1}/b: {n: 2}          | c: {m: 1}            | 1:1  | from a table to single values
            """)
    void theWarningHasACureThatWorksWithTheLayerAndWithout(
            Style style, String lower, String upper, String place, String said) {
        Result result = generate(style, lower, upper, "$from: [base.yml, prod.yml]");
        assertThat(result.problems()).singleElement().asString().contains("prod.yml:" + place + ": warning", said);

        String cure = result.problems().get(0).cure().replaceFirst(".*(\\$types: .*|\\$shape: tree)", "$1/");
        for (String from : List.of("[base.yml, prod.yml]", "base.yml")) {
            assertThat(project.report(generate(style, lower, upper, cure + "$from: " + from)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENUM   | a: {n: 1.5, z: 01}/b: {n: 2.5, z: 09} | a: {n: 2, z: 1} |
            ENUM   | a: {n: 1}/b: {n: ~}  | a.n: ~/c: {n: 1, m: 2} |
            ENUM   | a: {n: 1}/b: {n: 2}  | c: {n: ~}              | $defaults: {n: 0}
            ENUM   | a: {n: 1}/b: {n: 2}  | c: {n: x}              | $except: {n: x}
            ENUM   | a: 1/b: x/c: 2       | a: y                   |
            HOLDER | v: []/w: [1.5]/x: 1  | v: [x]/w: [1, 2.5]     |
            HOLDER | v: 1                 | s: {w: x}              |
            HOLDER | v: ~/w: 1            | w: 2                   | v: 1
            """)
    void aLayerThatLeavesTheTypesAloneIsQuiet(Style style, String lower, String upper, String own) {
        Result result = generate(style, lower, upper, "$from: [base.yml, prod.yml]/" + Objects.toString(own, ""));

        assertThat(project.report(result)).isEmpty();
    }
}
