package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes an error about a value, a key or a filter go. In the tables, " / " is a line break. */
class FindingSuppressionTest extends InProject {
    private Result generate(String name, String data, String definition) {
        return project.file(name, data.replace(" / ", "\n"))
                .file(
                        "a.yaml",
                        "$from: " + name + "\n"
                                + Objects.toString(definition, "").replace(" / ", "\n"))
                .generate();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.yml        | a: x #1 / b: y                   | $except: [a]
            d.yml        | a: x #1 / b: y                   | a: z
            d.yml        | a: x #1                          | $types: {a: string}
            d.yml        | s: /   a: x #1                   | $types: {'*.a': string}
            d.yml        | l: /   - x #1                    | $types: {l: list<string>}
            d.yml        | m: /   a: x #1                   | $types: {m: map<string>, m.a: string}
            d.yml        | r: /   a: x #1 /   b: 1          | $fields: [b]
            d.yml        | r: /   a: x #1 / s: {a: y}       | $except: {key: r}
            d.yml        | - x #1                           | $types: {key: string}
            d.properties | a=80 # http                      | $types: {value: string}
            d.properties | a=C:\\data                       | $types: {a: string}
            d.properties | a=1 / #--- / b=2                 | b: 2
            d.properties | a=@project.version@              | $config: true / $expand: false
            d.properties | a=@project.version@              | $config: true / $types: {a: string}
            d.properties | a=@project.version@              |
            d.properties | a=me@a.example, you@b.example    | $config: true
            d.properties | a=${b} / b=1                     |
            d.csv        | id,n / a,1 / b,30L               | $key: id / $types: {'*': string}
            """)
    void theErrorGoes(String name, String data, String definition) {
        assertThat(project.report(generate(name, data, definition))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.yml        | a: x #1                          | $types: {value: string}            | 1:6
            d.yml        | a: x #1                          | $types: {'*': string}              | 1:6
            d.yml        | a: x #1                          | a: {$doc: The same value.}         | 1:6
            d.yml        | l: /   - x #1                    | $types: {l.*: string}              | 2:7
            d.yml        | m: /   a: x #1                   | $types: {m: map<string>}           | 2:8
            d.yml        | a: &x y #1 / b: *x               | $except: [a]                       | 1:9
            d.yml        | a: #fff / b: 1                   | $types: {value: 'int?'}            | 1:4
            d.properties | a=C:\\data                       | $types: {value: string}            | 1:5
            d.properties | a=1 / #--- / b=2                 | $types: {b: int}                   | 2:1
            d.properties | a=@project.version@-x            | $config: true                      | 1:3
            d.properties | a=${project.version}             |                                    | 1:3
            d.csv        | id,m,n / a,x,1 / b,2             | $key: id / $fields: [id, m]        | 3:3
            d.csv        | id,m,n / a,x,1 / b,2 | $key: id / $types: {m: string, n: int}         | 3:3
            """)
    void theErrorStays(String name, String data, String definition, String place) {
        assertThat(generate(name, data, definition).problems())
                .singleElement()
                .asString()
                .contains(name + ":" + place + ": error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: {status: 1} / b: {status: 2} / c: {stauts: 3}                      | 3:5
            a: {n: 1, maxSize: 1} / b: {n: 2, max-size: 2}                        | 2:11
            a: {n: 1, stauts: 1} / b: {n: 2, status: 2} / c: {n: 3, status: 2}    | 1:11
            $config: true / jobs: [{period: 1}, {period: 2}, {peroid: 3}]         | 2:35
            $from: d.csv / $key: id / c: {stauts: 3}                              | 3:5
            a: {status: 1} / b: {status: 2} / c: {status: 1, stauts: 3}           |
            a: {status: 1} / b: {stauts: 2} / $types: {b.stauts: int}             |
            a: {host: 1} / b: {host: 2} / c: {hosts: 3}                           |
            a: {status: 1} / b: {other: 2} / c: {stauts: 3}                       |
            $config: true / a: {maxSize: 1} / b: {max-size: 2}                    |
            $from: d.yml                                                          |
            """)
    void aFieldThatOneOwnRowMisspellsIsRefused(String definition, String place) {
        Project.write(root.resolve("d.csv"), "id,status\na,1\nb,2");
        Project.write(root.resolve("d.yml"), "{a: {status: 1}, b: {status: 2}, c: {stauts: 3}}");
        project.file("a.yaml", definition.replace("$from: ", "$from: ../").replace(" / ", "\n"));
        assertThat(project.generate().problems())
                .map(problem -> problem.line() + ":" + problem.column())
                .isEqualTo(place == null ? List.of() : List.of(place));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $from: [d.yml, %s] / $except: [a.token]                 | true
            $from: d.yml / $overrides: [%s] / $except: [a.token]    | true
            $from: [d.yml, %s] / $except: {state: gone}             | true
            $from: [d.yml, %s] / $except: {state: open, key: b}     | true
            $from: [d.yml, %s] / a: {staet: x}                      | true
            $from: [d.yml, %s] / $except: [a.staet]                 | false
            $from: [d.yml, %s] / $except: {state: Open}             | false
            $from: [d.yml, e.yml, %s]                               | false
            """)
    void whatMatchesNothingMayBeForALayerThatIsAbsent(String definition, boolean isExcused) {
        Project.write(root.resolve("d.yml"), "{a: {state: open}, b: {state: shut}}");
        Project.write(root.resolve("e.yml"), "{a: {staet: x}}");
        project.file(
                "a.yaml",
                definition
                        .replace(" / ", "\n")
                        .replaceAll("([de]\\.yml)", "../$1")
                        .formatted("{file: ../local.yml, optional: true}"));
        Result result = project.generate();
        assertThat(result.succeeded()).isEqualTo(isExcused);
        assertThat(result.problems()).hasSize(isExcused ? 0 : 1);

        Project.write(root.resolve("local.yml"), "b: {state: shut}");
        assertThat(project.generate().succeeded()).isFalse();
    }
}
