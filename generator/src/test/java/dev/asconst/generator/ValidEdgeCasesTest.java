package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions that come close to a fault, and have none. */
class ValidEdgeCasesTest extends InProject {
    /** Each is the enum or sealed type A. The expression must be true of it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $with: gson, $lookup: [c], $wire: c, a: {c: a}, b: {c: x}      | A.fromC("a") == A.A
            $implements: java.security.Principal, a: {name: x}, b: {name: y} | A.B.getName() == "y"
            $implements: 'Comparable<A>', a: 1, b: 2                       | A.A.compareTo(A.B) < 0
            $implements: 'java.util.function.Supplier<java.lang.constant.Constable>', $types: {get: enum}, \
            a: {get: x}, b: {get: y}                                       | A.A.get() == A.Get.X
            $fallback: B, $names: {B: UPPER}, $members: [B, b]             | A.fromKey("?") == A.UPPER
            $literals: [key, key], $members: [a]                           | A.KeyOf.A == "a"
            $style: sealed, $ignoreCase: true, a: , b: {$params: {n: int}} | A.fromKey("A") == A.A
            $ignoreCase: true, a: {$aliases: [A]}, b: ~                    | A.fromKey("A") == A.A
            $key: key, $lookup: [key], $members: [{key: a}, {key: b}]      | A.fromKey("b") == A.B
            """)
    void itGeneratesWithNothingToSay(String yaml, String holds) {
        project.file("a.yaml", "{" + yaml + "}");
        assertThat(project.report(project.generate(Style.ENUM))).isEmpty();
        Compiled.withLibraries(project.out()).check("assertThat(" + holds + ").isTrue();");
    }

    /** The faults that those are close to. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $names: {a: java}, $members: [a, b]                           | "java" cannot be a constant's name
            $lookup: [m], $types: {m: map<int>}, a: {m: {x: 1}}, b: {m: {}} | needs single values of one type
            $literals: [Key, key], a: {Key: x}, b: {Key: y}               | the keys "key" and "*.Key" both give
            """)
    void itsNeighbourIsOneError(String yaml, String said) {
        project.file("a.yaml", "{" + yaml + "}");
        assertThat(project.generate(Style.ENUM).problems())
                .singleElement()
                .asString()
                .contains("a.yaml:1:", ": error: ", said);
    }

    @Test
    void aTypeArgumentMeansTheDefinitionThatAFieldRefersTo() {
        project.file("p/color.yaml", "[red]")
                .file("q/color.yaml", "[red]")
                .file(
                        "a.yaml",
                        "{$implements: 'java.util.function.Supplier<Color>', $types: {get: p.Color}, "
                                + "a: {get: red}, b: {get: red}}");
        project.compileQuietly(project.generate(Style.ENUM)).check("assertThat(A.A.get()).isSameAs(p.Color.RED);");
    }

    @Test
    void aTypeArgumentMeansThatDefinitionEvenIfJavaLangHasItsName() {
        project.file("p/character.yaml", "[red]")
                .file(
                        "a.yaml",
                        "{$implements: 'java.util.function.Supplier<Character>', $types: {get: p.Character}, "
                                + "a: {get: red}, b: {get: red}}");
        project.compileQuietly(project.generate(Style.ENUM)).check("assertThat(A.A.get()).isSameAs(p.Character.RED);");
    }

    @Test
    void aDeprecatedMemberDeepInAValueGivesJavacNothingToSay() {
        project.file("color.yaml", "[{$value: red, $deprecated: true}]")
                .file("a.yaml", "{$types: {c: map<list<Color>>}, c: {x: [red]}}");
        project.compileQuietly(project.generate()).check("assertThat(A.C).hasToString(\"{x=[red]}\");");
    }

    @Test
    void aPathWithAPlaceholderTakesOnlyTheFilesThatItCouldName() {
        project.file("up/a.yaml", "{$expand: true, $from: '../${env:dev}.yml', $select: '${part:p}'}")
                .file("dev.yml", "{p: {n: 1}}")
                .file("beside.yml", "n: 1")
                .file("b.yaml", "{$expand: true, $from: 'c/${env:dev}.yml'}")
                .file("c/dev.yml", "n: 2")
                .file("c/prod.yml", "{$schema: x, n: 3}")
                .file("c/deeper/below.yml", "n: 1")
                .file("app-all.yml", "{$expand: true, $from: 'app-${env:dev}.yml'}")
                .file("app-dev.yml", "n: 4");
        project.compileQuietly(project.generate())
                .check("assertThat(List.of(up.A.N, B.N, AppAll.N)).containsExactly(1, 2, 4);");
        assertThat(project.sources())
                .containsOnlyKeys(
                        "up/A.java",
                        "constants/Beside.java",
                        "constants/B.java",
                        "c/deeper/Below.java",
                        "constants/AppAll.java");
    }
}
