package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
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
            h: {t: a, l: 2}/a: ${h.${s:l}}/b: x${h.${s:t}}      | {h={t=a, l=2}, a=2, b=xa}
            l: [{h: x}]/a: ${l[0].h:none}                       | {l=[{h=x}], a=x}
            a: ${shift:-1}${env:dev}${env:PROD}${suffix:-beta}  | {a=-1devPROD-beta}
            a: ${PORT:${default:-80}}/e: ''/b: x${e}${f:}/f: ~  | {a=-80, e=, b=x, f=null}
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
            $where: {n: '${x}'}/a: {n: 1}          | 2:13 | ${x} is neither a path
            $from: ${x}.yml                        | 2:8  | ${x} is neither a path
            """)
    void aFaultHasItsPlace(String yaml, String place, String said) {
        write(yaml);
        assertThat(project.report(project.generate())).contains("app.yaml:" + place + ": error", said);
    }

    @Test
    void aChainThroughDefaultsIsLimited() {
        IntFunction<String> chain = links -> IntStream.range(0, links)
                .mapToObj(n -> "a" + n + ": ${unset:${a" + (n + 1) + "}}/")
                .collect(Collectors.joining("", "", "a" + links + ": 1"));
        write(chain.apply(200));
        assertThat(project.dataOf("App").get("a0")).isEqualTo("1");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a: x${host}/host:       | write ${host:}
        a: ${PORT:-8080}        | write ${PORT:8080}
        a: ${db.port:-5432}     | write ${db.port:5432}
        a: x${host:-localhost}  | write ${host:localhost}
        a: ${TOKEN:?unset}      | write ${TOKEN}
        a: ${env:HOME}          | write ${env.HOME}
        a: ${sys:user.dir}      | write ${user.dir}
        """)
    void oneThatDoesNotDoWhatItSeemsToIsRefused(String yaml, String fix) {
        write(yaml);

        assertThat(project.generate().problems()).singleElement().asString().contains("app.yaml:2:4: error", fix);
    }

    @Test
    void aLonePlaceholderHasTheDeclaredTypeOfItsValue() {
        write("""
            $types: {wait: duration, level: 'enum<low,high>', db.port: long, jobs.every: duration, own: string}
            wait: 30s
            level: low
            db: {port: '${p:5432}'}
            jobs: [{every: 1m}]
            a: ${b}
            b: ${wait}
            c: {level: '${level}', waits: ['${wait}', '${jobs.0.every}', 5s]}
            copy: ${db}
            own: ${wait}
            """);

        project.compileQuietly(project.generate()).check("""
            Duration wait = App.A;
            App.Level level = App.C.LEVEL;
            assertThat(List.of(wait, level, App.Copy.PORT, App.OWN))
                    .containsExactly(Duration.ofSeconds(30), App.Level.LOW, 5432L, "30s");
            assertThat(App.C.WAITS).hasToString("[PT30S, PT1M, PT5S]");
            """);
    }

    @ForMembers
    void aCellHasTheDeclaredTypeOfAnotherCell(Style style) {
        write("$key: id/$types: {net: decimal}/$members: [{id: a, net: 1.50, gross: '${0.net}'}, {id: b,"
                + " net: 2, gross: ~}]");

        project.compileQuietly(project.generate(style))
                .check("assertThat(App.A.gross()).contains(new BigDecimal(\"1.50\"));");
    }

    @Test
    void noPartOfAPropertyIsKeptInTheManifest() {
        write("a: ${x.${secret}:none}");
        Map<String, String> properties = Map.of("secret", "hunter2-hunter2");

        assertThat(project.generate(properties).problems())
                .isEqualTo(project.generate(properties).problems());
        assertThat(Project.filesBelow(project.out().resolve(".asconst")).get(0))
                .content()
                .doesNotContain("hunter2-h", "text-hun");
    }
}
