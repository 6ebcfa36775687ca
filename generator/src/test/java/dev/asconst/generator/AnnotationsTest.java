package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest extends InProject {
    @BeforeEach
    void declareTag() {
        Project.write(project.out().resolve("Tag.java"), """
            package com.acme;
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
            public @interface Tag {
                String value() default ""; long n() default 0; char[] signs() default {};
                Class<?>[] types() default {}; Mode mode() default Mode.A; Part[] parts() default {};
                enum Mode { A, B }
                @interface Part { double value(); }
            }
            """);
    }

    @Test
    void eachPartOfAnEnumGetsItsOwn() {
        project.file("a.yaml", """
            $style: enum
            $getters: true
            $expand: true
            $annotations: {$type: '@com.acme.Tag("${x}")', key: '@Tag("k")', p: '@Tag("p")', q(): '@Tag("q")'}
            x: {n: 1, p: 1, $annotations: '@Tag("x")'}
            y: {n: 2, q: 2, r: 3}
            """).compile().check("""
            assertThat(List.<java.lang.reflect.AnnotatedElement>of(A.class, A.class.getDeclaredField("key"),
                    A.class.getDeclaredField("p"), A.class.getMethod("getQ"), A.class.getField("X")))
                .map(part -> part.getAnnotation(com.acme.Tag.class).value())
                .containsExactly("${x}", "k", "p", "q", "x");
            """);
    }

    @ForEachStyle
    void aMembersAreOnItsConstantOrItsTypeThoughItsNameHidesThem(Style style) {
        project.file("a.yaml", "tag: {n: 1, $annotations: '@com.acme.Tag(mode = Tag.Mode.B)'}\ny: {n: 2}");

        project.compileQuietly(project.generate(style))
                .check("assertThat(%s.getAnnotation(com.acme.Tag.class).mode()).hasToString(\"B\");"
                        .formatted(style == Style.ENUM ? "A.class.getField(\"TAG\")" : "A.Tag.class"));
    }

    @Test
    void everyFormOfValueArrives() {
        project.file("a.yaml", """
            n:
              $value: 1
              $annotations: >
                @com.acme.Tag(value = "a\\"" + "\\u0022\\n", n = -(0x10 + 1_0L) * 2, signs = {'"', '\\'', '\\u0041',},
                  types = {int[].class, java.time.Year.class}, parts = {@Tag.Part(1.5e3)})
            """).compile().check("""
            var tag = A.class.getField("N").getAnnotation(com.acme.Tag.class);
            assertThat(tag.value() + tag.n() + new String(tag.signs())).isEqualTo("a\\"\\"\\n-52\\"'A");
            assertThat(tag.types()).containsExactly(int[].class, Year.class);
            assertThat(tag.parts()[0].value()).isEqualTo(1500);
            """);
    }

    @Test
    void oneThatAsconstWritesTooIsWrittenOnceAndOnOneLine() {
        project.file("a.yaml", """
            $style: enum
            $annotations: '@SuppressWarnings("unused")'
            x: {tags: [a], $deprecated: Gone., $annotations: '@Deprecated(since = "2", forRemoval = true)'}
            y: {tags: [b]}
            """).compile();

        assertThat(project.sources().get("constants/A.java"))
                .contains(
                        "@SuppressWarnings({\"ImmutableEnumChecker\", \"unused\"})\n",
                        "    @Deprecated(since = \"2\", forRemoval = true)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        '@Deprecated class B {}'         | it has class where its end should be
        '@a.A @a.B'                      | it has @ where its end
        'a.A'                            | where @ should be
        '@a.A(x = run())'                | it has ( where ) should be
        '@a.A(1 /* x */)'                | it has * where a literal
        '@a.A("x)'                       | where a literal
        '@a.A("\\q")'                    | where a literal
        '@a.A(x = 1, x = 2)'             | given twice
        '@java.lang.Depreciated'         | the JDK has no public class
        {cod(): '@a.A'}                  | did you mean code()?
        {code: {a: b}}                   | takes an annotation in quotes
        """)
    void aBadOneIsALocatedError(String annotations, String said) {
        project.file("a.yaml", "$style: enum\n$annotations: " + annotations + "\nx: {code: 1}\ny: {code: 2}");

        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains(said)
                .containsPattern("a.yaml:2:\\d+: error");
    }

    @ForEachStyle
    void oneForAFieldThatIsNotThereSaysSo(Style style) {
        project.file(
                "a.yaml", "{$annotations: {code: '@a.A'}, $types: {to: A}, x: {code: 1, to: y}, y: {code: 2, to: x}}");

        assertThat(project.report(project.generate(style)))
                .contains(style == Style.ENUM ? "no Java fields" : "has no effect on a");
    }

    @Test
    void oneForAFieldWaitsForNamesThatJavaAllows() {
        project.file("a.yaml", """
                $style: enum
                $annotations: {code: '@a.A'}
                $types: {to: A, since: date, tags: list<int>}
                x: {code: 1, to: y, since: soon, tags: {a: 1}, '.': {b: 1}}
                y: {code: 2, to: nobody, since: 2020-01-01, tags: [1]}
                """);

        assertThat(project.report(project.generate()))
                .contains("no letter or digit", "is not a valid date", "nobody")
                .doesNotContain("asconst failed");
    }

    @Test
    void aDataFileCannotGiveOne() {
        project.file("d.yml", "x: {$annotations: '@Deprecated'}").file("a.yaml", "$from: d.yml");

        assertThat(project.dataOf("A")).hasToString("{x={$annotations=@Deprecated}}");
    }
}
