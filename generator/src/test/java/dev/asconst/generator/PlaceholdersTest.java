package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a placeholder finds, and where it is left alone. In the tables, / is a line break. */
class PlaceholdersTest extends InProject {
    private void write(String yaml) {
        project.file("app.yaml", "$expand: true\n" + yaml.replace("/", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            l: [x, y]/a: ${l.1}/b: ${l.2:none}                  | {l=[x, y], a=y, b=none}
            a.b: {x: 1}/a: {b: {c: 2}}/d: ${a.b.c}              | {a.b={x=1}, a={b={c=2}}, d=2}
            a: ${p:$${x} {y} z}!                                | {a=${x} {y} z!}
            price: 5/tag: ${dollar:$}${price}                   | {price=5, tag=$5}
            $defaults: {n: '${p:x}'}/$$defaults: {n: '${p:y}'}/a: {n: ~} | {$defaults={n=y}, a={n=x}}
            l: ['${l.1}', 2]                                    | {l=[2, 2]}
            e: ~/a: ${e}/b: ${e:x}                              | {e=null, a=null, b=x}
            $members: ['${a}']                                  | {${a}=${a}}
            $key: id/$members: [{id: '${a}', n: '${b:x}'}]      | {${a}={id=${a}, n=x}}
            $key: id/$members: [{id: a, n: 1}, {id: b, n: '${0.n}'}] | {a={id=a, n=1}, b={id=b, n=1}}
            $defaults: {n: ['${b:x}']}/a: {n: ~}                | {a={n=[x]}}
            $defaults: {n: {m: '${b.k}'}}/b: {n: ~, k: 1}       | {b={n={m=1}, k=1}}
            $where: {n: '${b:x}'}/a: {n: x}/c: {n: y}           | {a={n=x}}
            $except: {n: '${a.n}'}/a: {n: x}/c: {n: y}          | {c={n=y}}
            """)
    void aPlaceholderGivesItsValue(String yaml, String data) {
        write(yaml);
        assertThat(project.dataOf("App")).hasToString(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            s: {port: 1}/a: ${s.prot}              | 3:4  | did you mean ${s.port}?
            port: ${prot}                          | 2:7  | fix: set it with -Dprot=
            a: ${ }                                | 2:4  | this placeholder has no name
            a: ${b}/b: ${c}/c: x${b}               | 4:4  | cycle: ${c}, ${b}
            $where: {n: '${x}'}/a: {n: 1}          | 2:13 | ${x} is no path
            $from: ${x}.yml                        | 2:8  | ${x} is no path
            """)
    void aFaultHasItsPlace(String yaml, String place, String said) {
        write(yaml);
        assertThat(project.report(project.generate())).contains("app.yaml:" + place + ": error", said);
    }

    @Test
    void aChainIsLimited() {
        IntFunction<String> chain = links -> IntStream.range(0, links)
                .mapToObj(n -> "a" + n + ": ${a" + (n + 1) + "}/")
                .collect(Collectors.joining("", "", "a" + links + ": 1"));
        write(chain.apply(200));
        assertThat(project.dataOf("App").get("a0")).isEqualTo(1);
        write(chain.apply(201));
        assertThat(project.generate().problems()).singleElement().asString().contains("more than 200 placeholders");
    }

    @Test
    void defaultsAndCopiesAreNestedAtMost64Deep() {
        write("a: " + "${x:".repeat(64) + "end" + "}".repeat(64));
        assertThat(project.dataOf("App").get("a")).isEqualTo("end");
        write("a: " + "${x:".repeat(65) + "end" + "}".repeat(65));
        assertThat(project.report(project.generate())).contains("nested more than 64 levels");

        String deep = "$types: {a: any, b: any}/a: " + "[".repeat(62) + "]".repeat(62);
        write(deep + "/b: ['${a}']");
        assertThat(project.report(project.generate())).isEmpty();
        write(deep + "/b: [['${a}']]");
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("4:6: error", "more than 64 levels");
    }

    @Test
    void copiesOfAMappingCountWithTheirKeysAndTexts() {
        String large = "a0: {" + "k".repeat(1000) + ": x}/";
        write(large
                + IntStream.range(0, 17)
                        .mapToObj(n -> "a%d: ['${a%d}', '${a%<d}']/".formatted(n + 1, n))
                        .collect(Collectors.joining()));
        assertThat(project.generate().problems()).singleElement().asString().contains("64 MB of text");
    }

    @Test
    void aWarningThatQuotesNoPropertyLetsTheNextRunBeSkipped() {
        write("a: ${secret}${blank}/b: 1.10");
        Map<String, String> properties = Map.of("secret", "hunter2", "blank", "");
        project.generate(properties);
        Result again = project.generate(properties);
        assertThat(again.summary()).contains("up to date");
        assertThat(again.problems()).hasSize(1);
    }

    @Test
    void anEmptyPropertyIsNotAnAbsentOne() {
        write("a: ${p:unset}");
        project.generate();
        project.compileQuietly(project.generate(Map.of("p", ""))).check("assertThat(App.A).isEmpty();");
    }

    @Test
    void aKeyThatIsEscapedIsTheSameKey() {
        write("${a}: 1/$${a}: 2");
        assertThat(project.report(project.generate()))
                .contains("app.yaml:3:1: error: the key \"${a}\" is written twice");
    }

    @Test
    void aPropertyThatOnlyAReplacedValueNamesIsNotAskedFor() {
        project.file("base.yml", "a: ${p}\nb: ${open\nc: ${d}");
        write("$from: base.yml/a: x/b: y/c: 1/d: ${e}/e: 2");
        assertThat(project.report(project.generate(Map.of("p", "1")))).isEmpty();
        assertThat(project.generate(Map.of("p", "2")).summary()).contains("up to date");
    }
}
