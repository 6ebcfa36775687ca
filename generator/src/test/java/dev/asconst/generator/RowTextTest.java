package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;

/** Constants are written as text, so JavaPoet neither shortens their types nor lays them out. */
class RowTextTest extends InProject {
    private String sourceOf(String yaml) {
        project.file("a.yaml", yaml).compile(Style.HOLDER);
        return project.sources().get("constants/A.java");
    }

    @Test
    void aTypeThatANearerOneHidesKeepsItsOuterName() {
        assertThat(sourceOf("$types: {'*.c.mode': enum}\na: {c: {mode: p}}\nb: {cMode: [{x: 1}], c: {mode: q}}"))
                .contains("A.CMode MODE = A.CMode.Q;");
    }

    @Test
    void aNestedTypeImportsItsOuterClass() {
        assertThat(sourceOf("$types: {y: java<java.util.Locale.Category>}\ny: FORMAT"))
                .contains("import java.util.Locale;");
    }

    @Test
    void aWrappedValueIsIndentedFromItsOwnClass() {
        assertThat(sourceOf("b: {s: " + "x".repeat(90) + ", n: 1}")).contains(" =\n" + " ".repeat(16) + "\"xxx");
    }

    @Test
    void commentsAndAnnotationsStayWithinTheLine() {
        String source = sourceOf("""
            a: {$value: 1, $doc: "One.\\n\\nTwo."}
            b: {$value: 2, $doc: %s}
            c: {$value: 3, $annotations: '@SuppressWarnings({"%s", "%s"})'}
            """.formatted("x".repeat(111), "y".repeat(46), "z".repeat(46)));

        assertThat(source.lines()).noneMatch(line -> line.endsWith(" ") || line.length() > 120);
    }
}
