package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GettersTest extends InProject {
    @ForMembers
    void eachFieldHasTheNameThatABeanWouldGiveIt(Style style) {
        project.file("a.yaml", """
            $getters: true
            $lookup: [code]
            x: {code: 1, open: true, is-new: false, is-text: t, maybe: true, class: c, key: k, part: {size: 2}}
            y: {code: 2, open: true, is-new: true, is-text: t, class: c, key: k, part: {size: 3}}
            """);

        project.compileQuietly(project.generate(style)).check("""
            A a = A.fromCode(1);
            assertThat(List.of(a.getCode(), a.isOpen(), a.isNew(), a.getIsText(), a.getMaybe(), a.class_()))
                    .containsExactly(1, true, false, "t", Optional.of(true), "c");
            assertThat(List.of(a.key(), a.getKey(), a.getPart().size())).containsExactly("x", "k", 2);
            """).refuses("A.X.code();", "cannot find symbol");
    }

    @Test
    void aSparseTableAndALargeOneHaveThemToo() {
        project.file("a.yaml", "x: {n: 1, p: 1}\ny: {n: 2, q: 2, r: 3}")
                .file(
                        "b.yaml",
                        IntStream.range(0, 1900)
                                .mapToObj(n -> "k%d: {n: %<d, s: [a]}\n".formatted(n))
                                .collect(Collectors.joining()))
                .file("c.yaml", "{$getters: false, x: 1}");

        project.compileQuietly(Asconst.generate(
                        project.request().style(Style.ENUM).getters(true).build()))
                .check("assertThat(List.of(A.Y.getR(), B.K1899.getN(),"
                        + " C.X.value())).containsExactly(Optional.of(3), 1899, 1);");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{is-open: true, open: x}", "{is-open: true, open: true}"})
    void twoFieldsOfOnePropertyAreAClashThatNamesMends(String row) {
        String table = "$getters: true\n$style: enum\na: " + row + "\nb: " + row;
        assertThat(project.report(project.file("a.yaml", table).generate()))
                .contains("error", "$names: {\"*.open\": OPEN_2}");

        project.file("a.yaml", table + "\n$names: {\"*.open\": OPEN_2}")
                .compile()
                .check("assertThat(A.A.isOpen()).isTrue();");
    }

    @Test
    void aParameterCannotTakeAGettersName() {
        project.file("a.yaml", "{$getters: true, $style: sealed, a: {n: 1}, b: {n: 2, $params: {get-n: string}}}");

        assertThat(project.report(project.generate())).contains("the parameter getN has the name of a constant field");
    }
}
