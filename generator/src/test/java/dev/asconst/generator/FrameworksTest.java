package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.InProject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code $with} does at generation. The examples try the frameworks themselves. */
class FrameworksTest extends InProject {
    @Test
    void theBuildsLibrariesPassOverWhatCannotTakeThem() {
        project.file("plain.yaml", "{$with: [], $members: [a]}")
                .file("day.yaml", "{$types: {key: date}, $members: [2024-01-02]}")
                .file("limits.yaml", "n: 1")
                .file("event.yaml", "{$style: sealed, a: {$params: {id: long}}}")
                .file("part.yaml", "{$style: sealed, $members: [converter]}")
                .file("code.yaml", "{$style: enum, $lookup: [n], $wire: n, a: {n: 1}, b: {n: 2}}");

        Result result = Asconst.generate(
                project.request().with(List.of("jackson", "JPA")).build());

        assertThat(result.problems()).isEmpty();
        assertThat(project.sources().entrySet())
                .filteredOn(file -> file.getValue().contains("jackson"))
                .extracting(Map.Entry::getKey)
                .containsExactly("constants/Code.java", "constants/Event.java", "constants/Part.java");
        Compiled.withLibraries(project.out())
                .check("assertThat(new "
                        + "Part.Converter_().convertToDatabaseColumn(Part.CONVERTER)).isEqualTo(\"converter\");")
                .refuses("new Event.Converter();", "cannot find symbol");
    }

    @Test
    void aUnionFallsBackOnAnUnknownKeyAndMayHaveNumbersAsKeys() {
        project.file(
                        "event.yaml",
                        "{$style: sealed, $with: jackson, $types: {key: int}, $fallback: 0, 0: , "
                                + "7: {$params: {name: string}}}")
                .generate();

        Compiled.withLibraries(project.out()).check("""
                var json = new tools.jackson.databind.ObjectMapper();
                assertThat(json.writeValueAsString(new Event._7("x"))).isEqualTo("{\\"key\\":7,\\"name\\":\\"x\\"}");
                assertThat(json.readValue("[{\\"name\\":\\"x\\",\\"key\\":7}, {\\"key\\":9,\\"a\\":1}]",
                    Event[].class)).containsExactly(new Event._7("x"), Event._0);
                """);
    }

    @Test
    void withNoLibraryEachWritesWhatTheManualSays() {
        project.file("a.yaml", "[in-use]")
                .file("b.yaml", "{$style: sealed, $members: [in-use]}")
                .generate();

        Compiled.withLibraries(project.out()).check("""
                assertThat(new tools.jackson.databind.ObjectMapper()
                    .writeValueAsString(List.of(A.IN_USE, B.IN_USE))).isEqualTo("[\\"in-use\\",{}]");
                assertThat(new com.google.gson.Gson().toJson(List.of(A.IN_USE, B.IN_USE)))
                    .isEqualTo("[\\"IN_USE\\",{}]");
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {$with: gson, $lookup: [s], $wire: s, a: {s: b}, b: {s: c}}                | Gson cannot tell apart
            {$with: jackson, a: {$params: {key: string}}}                              | no parameter can be called
            {$with: jackson, $lookup: [n], $wire: n, a: {n: 1, $params: {id: long}}}   | \
            $wire and $params cannot work together
            {$with: [], $lookup: [n], $wire: n, a: {n: 1}, b: {n: 2}}                  | $wire needs $with
            """)
    void whatWouldComeBackChangedIsRefused(String yaml, String said) {
        assertThat(project.report(project.file("a.yaml", yaml).generate(Style.SEALED)))
                .contains(": error: ", said);
    }

    @Test
    void onlyRecordsThatCanBeSerialisedSaySo() {
        project.file("a.yaml", "$types: {x.sizes: map<set<uri>>}\nx: [{sizes: {a: [b]}}]\ny: [{n: 1}, {}]")
                .compile()
                .check("""
                var bytes = new java.io.ByteArrayOutputStream();
                try (var out = new java.io.ObjectOutputStream(bytes)) { out.writeObject(A.X); }
                assertThat(A.X.get(0)).isInstanceOf(java.io.Serializable.class);
                assertThat(A.Y.get(0)).isNotInstanceOf(java.io.Serializable.class);
                """);
    }

    @ForEachStyle
    void theStandardAnnotationIsOnEveryType(Style style) {
        project.file("a.yaml", "$types: {e: enum}\nx: {e: p, r: [{n: [[1]]}], s: 1, t: 1, u: 1}\ny: {e: q}");

        Asconst.generate(project.request()
                .style(style)
                .generatedAnnotation("javax.annotation.processing.Generated")
                .build());

        int classes =
                Compiled.of(project.out(), StandardCharsets.UTF_8).classes().size();
        assertThat(project.sources().get("constants/A.java").split("@Generated\\(\"asconst\"\\)"))
                .hasSize(classes + 1);
    }

    @Test
    void aFieldMayBeNamedLikeTheLookupThatJacksonUses() {
        project.file(
                        "rate.yaml",
                        "{$with: jackson, $lookup: [code], $wire: code, a: {code: x, from-code: y}, "
                                + "b: {code: y, from-code: x}}")
                .generate(Style.SEALED);

        Compiled.withLibraries(project.out()).check("assertThat(Rate.A.parseJson(\"x\").fromCode()).isEqualTo(\"y\");");
    }

    @Test
    void wireNeedsWithWhateverIsWrongElsewhere() {
        String rows = ", $style: enum, $lookup: [n], $wire: n, a: {n: 1}, b: {n: 2}}";
        project.file("a.yaml", "{$with: []" + rows).file("b.yaml", "{$with: [jacksn]" + rows);
        assertThat(project.generate().problems())
                .extracting(Problem::message)
                .containsExactly("$wire needs $with", "unknown library \"jacksn\"");
    }

    @Test
    void springFindsAnEmptyCodeAndALongOne() {
        project.file("a.yaml", "{$with: spring, $lookup: [c], $wire: c, a: {c: ''}, b: {c: x}}")
                .file("b.yaml", "{$with: spring, $lookup: [c], $wire: c, a: {c: 3000000000}, b: {c: 1}}")
                .generate(Style.ENUM);
        Compiled.withLibraries(project.out()).check("""
                assertThat(new A.SpringConverter().convert("")).isEqualTo(A.A);
                assertThat(new B.SpringLongConverter().convert(3000000000L)).isEqualTo(B.A);
                """);
    }

    @Test
    void aUnionReadsAKeyByItsMeaningAndWritesTheDecimalsOfAListAsText() {
        project.file("a.yaml", "{$with: jackson, $types: {key: int}, 0x10: {$params: {p: list<decimal>}}}")
                .generate(Style.SEALED);
        Compiled.withLibraries(project.out()).check("""
                var json = new tools.jackson.databind.ObjectMapper();
                String text = "{\\"key\\":16,\\"p\\":[\\"2.50\\"]}";
                assertThat(json.writeValueAsString(json.readValue(text, A.class))).isEqualTo(text);
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NON_EMPTY", "NON_ABSENT", "NON_DEFAULT"})
    void aUnionIsWrittenWholeWithItsDecimalsAsTextAtAnyDepth(String inclusion) {
        project.file("a.yaml", """
     $style: sealed
     $with: jackson
     x: {$params: {n: int, s: 'string?', m: map<list<decimal>>, t: 'list<tuple<int,list<decimal>,decimal?>>'}}
     """).generate();

        Compiled.withLibraries(project.out()).check("""
     var include = com.fasterxml.jackson.annotation.JsonInclude.Include.%s;
     var json = tools.jackson.databind.json.JsonMapper.builder()
         .changeDefaultPropertyInclusion(old -> old.withValueInclusion(include).withContentInclusion(include))
         .build();
     String text = ("{'key':'x','n':0,'s':null,'m':{'a':['2.50'],'b':[]},"
         + "'t':[{'first':0,'second':[],'third':'1.0'}]}").replace('\\'', '"');
     assertThat(json.writeValueAsString(json.readValue(text, A.class))).isEqualTo(text);
     """.formatted(inclusion));
    }

    @Test
    void openApiWithoutJacksonIsRefused() {
        project.file("a.yaml", "{$with: openapi, $members: [x]}");

        assertThat(project.report(project.generate())).contains("a.yaml:1:2: error", "add jackson");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$doc: Closed.", "$open: true", "$fallback: other", "$ignoreCase: true"})
    void fromKeySaysThatAMemberNeedsDataAndHowToMakeIt(String directive) {
        project.file(
                        "a.yaml",
                        "$style: sealed\n" + directive + "\nother:\nNot-Found: {$params: {id: long, name: string}}")
                .compile()
                .check("""
     assertThatIllegalArgumentException().isThrownBy(() -> A.fromKey("Not-Found"))
         .withMessageEndingWith("needs data; make it with new A.NotFound(id, getName)");
     assertThat(A.fromKey("other")).isEqualTo(A.OTHER);
     """);
    }

    @Test
    void aNumberOrABooleanThatAUnionLacksIsNeverReadAsZero() {
        project.file("a.yaml", "{$style: sealed, $with: jackson, x: {$params: {n: long, b: boolean}}}")
                .generate();

        Compiled.withLibraries(project.out()).check("""
        var json = tools.jackson.databind.json.JsonMapper.builder()
            .disable(tools.jackson.databind.DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES).build();
        for (String rest : List.of("'b':true", "'n':1", "'n':null,'b':true")) {
            assertThatThrownBy(() -> json.readValue(("{'key':'x'," + rest + "}").replace('\\'', '"'), A.class))
                .hasMessageContaining("null");
        }
        assertThat(json.readValue(json.writeValueAsString(new A.X(0, false)), A.class))
            .isEqualTo(new A.X(0, false));
        """);
    }

    @Test
    void theAnnotatedComponentsOfAUnionFitTheirLines() {
        project.file("a.yaml", """
        $style: sealed
        $with: [jackson, openapi]
        x: {$params: {'a), "b': long, price: 'decimal?', rates: map<list<decimal>>, t: 'tuple<int,decimal>'}}
        y: {$params: {day: date}}
        """).generate();

        Compiled.withLibraries(project.out());
        assertThat(project.sources().get("constants/A.java").lines().filter(line -> line.contains("@JsonProperty")))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(120));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$annotations: {c(): '@com.fasterxml.jackson.annotation.JsonValue'}, a: {c: 1}, b: {c: 2}",
                "{$annotations: "
                        + "'@com.fasterxml.jackson.annotation.JsonTypeInfo(property = \"t\")', a: {$params: {c: int}}"
            })
    void anAnnotationThatWouldUndoJacksonsIsRefused(String start) {
        assertThat(project.report(
                        project.file("a.yaml", start + ", $with: jackson}").generate(Style.SEALED)))
                .contains(": error: ", "Jackson");
    }

    @Test
    void aWireValueThatJavaScriptCannotReadIsRefused() {
        project.file(
                "a.yaml", "{$style: enum, $with: jackson, $lookup: c, $wire: c, a: {c: 9007199254740993}, b: {c: 0}}");

        assertThat(project.report(Asconst.typescript(project.request().build())))
                .contains("error: a $wire value is beyond 2^53");
    }
}
