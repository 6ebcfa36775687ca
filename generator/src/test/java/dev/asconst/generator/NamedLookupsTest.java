package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedLookupsTest extends InProject {
    private static final String ROWS = "\nlow: {code: 1}\nhigh: {code: 2}";

    @ForMembers
    void eachNameHasItsOwnAnswerForUnknownInput(Style style) {
        project.file("a.yaml", """
            $types: {code: java<Integer>}
            $lookup:
              - {field: code, name: forCode, orElse: null}
              - {field: code, name: resolve, orElse: low}
              - {field: key, name: of}
            """ + ROWS);

        project.compileQuietly(project.generate(style)).check("""
            assertThat(Arrays.asList(A.forCode(2), A.forCode(9), A.forCode(null), A.resolve(null), A.of("high")))
                    .containsExactly(A.HIGH, null, null, A.LOW, A.HIGH);
            assertThat(A.findByCode((Integer) null)).isEmpty();
            assertThatIllegalArgumentException().isThrownBy(() -> A.of(null));
            assertThatIllegalArgumentException().isThrownBy(() -> A.fromCode(9));
            """);
    }

    @ForMembers
    void aBoxedFieldWithNoNamedLookupHasNoOverloads(Style style) {
        project.file("a.yaml", "$types: {code: java<Integer>}\n$lookup: [code]" + ROWS);

        project.compile(style).refuses("A.findByCode(null);", "incompatible types");
    }

    @ForMembers
    void librariesStillRefuseWhatTheUsualNameForgives(Style style) {
        project.file("a.yaml", """
            $with: [jackson, gson, jpa, spring]
            $lookup: [{field: code, name: fromCode, orElse: null}]
            $wire: code
            """ + ROWS);
        assertThat(project.generate(style).succeeded()).isTrue();

        Compiled.withLibraries(project.out()).check("""
            var json = new tools.jackson.databind.ObjectMapper();
            assertThat(A.fromCode(9)).isNull();
            assertThat(json.readValue("2", A.class)).isEqualTo(A.HIGH);
            assertThatThrownBy(() -> json.readValue("9", A.class)).hasStackTraceContaining("Unknown A code 9");
            assertThatThrownBy(() -> new com.google.gson.Gson().fromJson("9", A.class))
                    .hasStackTraceContaining("Unknown A code 9");
            assertThatIllegalArgumentException().isThrownBy(() -> new A.Converter().convertToEntityAttribute(9));
            assertThatIllegalArgumentException().isThrownBy(() -> new A.SpringConverter().convert("9"));
            """);
    }

    @Test
    void aKeyThatYamlReadsAsNullMustBeQuoted() {
        String yaml = "$style: enum\n$lookup: [{field: code, name: of, orElse: %s}]\nNULL: {code: 0}" + ROWS;

        assertThat(project.report(project.file("a.yaml", yaml.formatted("NULL")).generate()))
                .contains("a.yaml:2:", "error", "in quotes");
        project.file("a.yaml", yaml.formatted("'NULL'")).compile().check("assertThat(A.of(9)).isEqualTo(A.NULL);");
        project.file("a.yaml", yaml.formatted("~")).compile().check("assertThat(A.of(9)).isNull();");
    }

    @Test
    void theKeyOfAMemberThatNeedsDataIsNotUnknown() {
        project.file("a.yaml", """
            $style: sealed
            $lookup: [{field: key, name: of, orElse: low}]
            other: {code: 3, $params: {id: long}}
            """ + ROWS);

        project.compile().check("""
            assertThat(List.of(A.of("none"), A.of(null))).containsOnly(A.LOW);
            assertThatIllegalArgumentException().isThrownBy(() -> A.of("other"));
            """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {field: key, name: valueOf}            | has a method valueOf
        {field: code, name: findByCode}        | has a method findByCode
        {field: code, name: class}             | cannot be a method
        {field: code}                          | needs both a field and a name
        {field: code, name: of, orelse: low}   | orElse
        {field: code, name: of, orElse: loww}  | low
        {field: code, name: of, orElse: none}  | neither null nor the key
        """)
    void aBadLookupIsALocatedError(String item, String words) {
        project.file("a.yaml", "$style: enum\n$lookup: [" + item + "]" + ROWS);

        assertThat(project.report(project.generate())).contains("a.yaml:2:", "error", words);
    }
}
