package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the generated converters make of a value that is not spelt as they would write it. */
class LibraryConvertersTest extends InProject {
    private static final String JSON = "var json = new tools.jackson.databind.ObjectMapper();\n";

    private Compiled compile(Style style, String entries) {
        assertThat(project.report(project.file("a.yaml", "{" + entries + "}").generate(style)))
                .isEmpty();
        return Compiled.withLibraries(project.out());
    }

    @ForMembers
    void gsonReadsAMapsKeyAsFromKeyWould(Style style) {
        String read = "assertThat(new com.google.gson.Gson().fromJson(\"{'%s': 5}\", "
                + "new com.google.gson.reflect.TypeToken<Map<A, Integer>>() {})).containsOnlyKeys(%s);";
        String wired = "$with: [gson], $lookup: [n], $wire: n, $fallback: '9', 9: {n: %s}, 1: {n: %s, $aliases: [%s]}";

        compile(style, wired.formatted("x", "y", "old") + ", $ignoreCase: true")
                .check(read.formatted("OLD", "A._1") + read.formatted("y", "A._1"));
        compile(style, wired.formatted("5", "6", "old")).check(read.formatted("old", "A._1"));
        compile(style, wired.formatted("x", "y", "2") + ", $types: {key: int}").check(read.formatted("2", "A._1"));
    }

    @ForMembers
    void jpaReadsAPaddedColumnAfterAnExactMatch(Style style) {
        compile(style, "$with: [jpa], $fallback: other, $names: {'a ': WIDE}, $members: [a, 'a ', other]")
                .check("""
        assertThat(List.of("a ", "a   ", "b   ").stream().map(new A.Converter()::convertToEntityAttribute))
                .containsExactly(A.WIDE, A.A, A.OTHER);
        """);
    }

    @Test
    void anOpenSetKeepsAnUnknownColumnAsItCame() {
        compile(Style.SEALED, "$with: [jpa], $open: true, $members: [a]").check("""
        assertThat(new A.Converter().convertToEntityAttribute("a  ")).isEqualTo(A.A);
        assertThat(new A.Converter().convertToEntityAttribute("b  ").key()).isEqualTo("b  ");
        """);
    }

    @ForMembers
    void springTriesOtherSpellingsBeforeTheFallback(Style style) {
        compile(
                        style,
                        "$with: [spring], $fallback: other, $names: {M: MEGA, m: MILLI}, "
                                + "read-only: {$aliases: [no-write]}, m: ~, M: ~, '1.2': ~, other: ~")
                .check("""
        var converter = new A.SpringConverter();
        assertThat(List.of("Read-Only", "read_only", "readOnly ", "No_Write").stream().map(converter::convert))
                .containsOnly(A.READ_ONLY);
        assertThat(List.of("m", "M", "M ", "12").stream().map(converter::convert))
                .containsExactly(A.MILLI, A.MEGA, A.OTHER, A.OTHER);
        """);
    }

    @ForMembers
    void springReadsWhatYamlHasMadeOfAKey(Style style) {
        compile(
                        style,
                        "$with: [spring], $members: ['off', 'on', 'yes', '1.10', '2.5', '2.50', '010', '12:30', "
                                + "'0x1F', '1e3']")
                .check("""
        assertThat(new A.SpringBooleanConverter().convert(false)).isEqualTo(A.OFF);
        assertThat(new A.SpringConverter().convert("false")).isEqualTo(A.OFF);
        assertThatThrownBy(() -> new A.SpringConverter().convert("true")).hasMessageContaining("on and yes");
        assertThat(new A.SpringDoubleConverter().convert(1.1)).isEqualTo(A._1_10);
        assertThat(new A.SpringIntegerConverter().convert(8)).isEqualTo(A._010);
                assertThat(new A.SpringIntegerConverter().convert(750).key()).isEqualTo("12:30");
                assertThat(new A.SpringIntegerConverter().convert(31).key()).isEqualTo("0x1F");
                assertThat(new A.SpringDoubleConverter().convert(1000.0).key()).isEqualTo("1e3");
        assertThatThrownBy(() -> new A.SpringBooleanConverter().convert(true)).hasMessageContaining("in quotes");
        assertThatThrownBy(() -> new A.SpringDoubleConverter().convert(2.5)).hasMessageContaining("2.5 and 2.50");
        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", $open: true", ", $types: {key: int}"})
    void onlyAPlainMemberOfAUnionIsAMapsKey(String more) {
        compile(Style.SEALED, "$with: [jackson], 1: ~, 2: {$name: MISSING, $params: {id: long}}" + more)
                .check(JSON + """
        var type = new tools.jackson.core.type.TypeReference<Map<A, A>>() {};
        Map<A, A> map = Map.of(A._1, new A.Missing(7));
        assertThat(json.readValue(json.writeValueAsString(map), type)).isEqualTo(map);
        assertThatThrownBy(() -> json.writerFor(type).writeValueAsString(Map.of(new A.Missing(7), A._1)))
                .hasMessageContaining("cannot be a map's key");
        """);
    }

    @ForMembers
    void jacksonReadsANumberAsItsText(Style style) {
        compile(style, "$with: [jackson], $fallback: other, $members: ['1.50', other]")
                .check(JSON + """
        assertThat(json.readValue("[5, 1.50, \\"1.50\\", \\"x\\"]", A[].class))
                .containsExactly(A.OTHER, A._1_50, A._1_50, A.OTHER);
        """);
    }

    @Test
    void aMemberThatHasGainedOptionalDataIsStillReadAsAMapsKey() {
        compile(Style.SEALED, "$with: [jackson], m: {$params: {x: 'int?'}}, n: ~")
                .check(JSON + """
        var type = new tools.jackson.core.type.TypeReference<Map<A, Integer>>() {};
        assertThat(json.readValue("{\\"m\\": 1, \\"n\\": 2}", type))
                .containsOnlyKeys(new A.M(Optional.empty()), A.N);
        """);
    }

    @Test
    void aParameterMayBeCalledLikeALibrarysPackage() {
        compile(Style.SEALED, "$with: [jackson, openapi], schema: {$params: {io: long}}, other: ~")
                .check("assertThat(new A.Schema(7).io()).isEqualTo(7);");
    }

    @Test
    void jacksonReadsAUnionsMemberByItsAlias() {
        compile(Style.SEALED, "$with: [jackson], late: {$aliases: [slow]}, lost: {$params: {id: long}}")
                .check(JSON
                        + "assertThat(json.readValue(\"{\\\"key\\\": \\\"slow\\\"}\", A.class)).isEqualTo(A.LATE);");
    }

    @ParameterizedTest
    @CsvSource({"int, int32", "long, int64"})
    void openApiHasTheWidthOfTheWireValue(String type, String format) {
        compile(
                        Style.SEALED,
                        "$with: [jackson, openapi], $lookup: [n], $wire: n, $types: {n: " + type
                                + "}, a: {n: 1}, b: {n: 2}")
                .check("""
        var schema = A.class.getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class);
        assertThat(schema.format()).isEqualTo("%s");
        """.formatted(format));
    }
}
