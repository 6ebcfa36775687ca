package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sealed type that Jackson or Gson would write as {} gets that library. */
class ClassPathTest extends InProject {
    private static final String JACKSON = "com.fasterxml.jackson.core:jackson-annotations:";
    private static final List<String> BOTH = List.of(JACKSON + "2.20", "com.google.code.gson:gson:2.11.0");

    private Result generate(List<String> dependencies) {
        return Asconst.generate(project.request()
                .classPath(() -> dependencies, List.of(root.resolve("none"), root.resolve("java")))
                .build());
    }

    private String source() {
        return project.sources().get("constants/Size.java");
    }

    @Test
    void itIsWrittenAndReadByItsKey() {
        project.file("size.yaml", "{$style: sealed, $members: [small, large]}");
        assertThat(generate(BOTH).problems()).isEmpty();
        Compiled.withLibraries(project.out()).check("""
            var mapper = new tools.jackson.databind.ObjectMapper();
            assertThat(mapper.writeValueAsString(Size.LARGE)).isEqualTo("\\"large\\"");
            assertThat(new com.google.gson.Gson().fromJson("small", Size.class)).isEqualTo(Size.SMALL);
            """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {$style: enum, $members: [a]}
        {$style: holder, a: 1}
        {$style: sealed, $with: [], $members: [a]}
        {$style: sealed, $annotations: '@com.google.gson.annotations.JsonAdapter(my.Adapter.class)', $members: [a]}
        {$style: sealed, a: {$params: {n: int}}}
        {$style: sealed, $annotations: {key(): '@com.fasterxml.jackson.annotation.JsonValue'}, $members: [a]}
        """)
    void noOtherTypeAsksForTheClassPath(String definition) {
        AtomicInteger questions = new AtomicInteger();
        project.file("size.yaml", definition);
        Result result = Asconst.generate(project.request()
                .classPath(
                        () -> {
                            questions.incrementAndGet();
                            return BOTH;
                        },
                        List.of())
                .build());
        assertThat(result.problems()).isEmpty();
        assertThat(questions).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"2.9.10, false", "2.11.4, false", "2.12.0, true", "2.20, true"})
    void jacksonMustBeNewEnough(String version, boolean isAdded) {
        project.file("size.yaml", "{$style: sealed, $members: [a]}");
        generate(List.of(JACKSON + version));
        assertThat(source().contains("JsonValue")).isEqualTo(isAdded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        requires java.sql;                                    | false | false
        /* requires com.google.gson; */                       | false | false
        requires transitive com.fasterxml.jackson.databind;   | true  | false
        requires static com.google.gson;                      | false | true
        """)
    void aNamedModuleMustRequireIt(String line, boolean hasJackson, boolean hasGson) {
        Project.write(root.resolve("java/module-info.java"), "module shop {\n" + line + "\n}");
        project.file("size.yaml", "{$style: sealed, $members: [a]}");
        generate(BOTH);
        assertThat(List.of(source().contains("JsonValue"), source().contains("Gson")))
                .containsExactly(hasJackson, hasGson);
    }

    @Test
    void gettersServeJacksonAndNotGson() {
        project.file("size.yaml", "{$style: sealed, $getters: true, $members: [a]}");
        generate(BOTH);
        assertThat(source()).contains("GsonAdapter").doesNotContain("JsonValue");
    }

    @Test
    void aLibraryThatIsGoneIsNoLongerUsed() {
        project.file("size.yaml", "{$style: sealed, $members: [a]}");
        generate(BOTH);
        assertThat(generate(BOTH).summary()).contains("up to date");
        generate(List.of());
        assertThat(source()).doesNotContain("JsonValue", "Gson");
    }
}
