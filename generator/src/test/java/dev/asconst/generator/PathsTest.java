package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A dotted path names the same value to every directive, layer and placeholder, however its keys are split. */
class PathsTest extends InProject {
    /** Each has a.b.c.d, and a key that starts like it and leads nowhere. */
    static Stream<String> spellings() {
        return Stream.of(
                "a.b.c.d: [1]\na: {x: 0}",
                "a: {b: {c: {d: [1]}}}\na.b: {x: 0}",
                "a.b: {c.d: [1]}\na.b.c: {x: 0}",
                "a: {b.c: {d: [1]}, b: {x: 0}}",
                "a.b.c: {d: [1]}\na: {b: {x: 0}}");
    }

    private Compiled compile(String data, String definition) {
        project.file("data.yml", data + "\nz: 0").file("app.yaml", "$from: data.yml\n" + definition);
        return project.compileQuietly(project.generate(Style.SEALED));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void toSelect(String data) {
        compile(data, "$select: a.b.c.d").check("assertThat(App.all()).hasToString(\"[1]\");");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void toAPlaceholder(String data) {
        compile(data, "$expand: true\nz: ${a.b.c.d.0}").check("assertThat(App.Z.value()).isEqualTo(1);");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void toRules(String data) {
        compile(data, "$types: {a.b.c.d: list<long>}\n$names: {a.b.c.d: IT}")
                .check("assertThat(App.IT.value()).isEqualTo(List.of(1L));");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void toALayer(String data) {
        for (String upper : List.of("a.b.c.d: [2]", "a: {b.c.d: [2]}", "a.b: {c: {d: [2]}}")) {
            compile(data, upper).check("assertThat(App.A_B_C_D.value()).isEqualTo(List.of(2));");
        }
    }

    @Test
    void aPathThatLeadsNowhereSaysWhereItStops() {
        project.file("data.yml", "a.b: {x: 0}\na: {b: {c: {port: 1}}}")
                .file("app.yaml", "$from: data.yml\n$select: a.b.c.prot.x");
        assertThat(project.report(project.generate()))
                .contains("finds no \"prot\" in a mapping at data.yml:2:12", "did you mean port?");
    }
}
