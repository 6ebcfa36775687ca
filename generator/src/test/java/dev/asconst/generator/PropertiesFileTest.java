package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;

/** The places and comments of a properties file. A property test holds its keys and values against the JDK. */
class PropertiesFileTest extends InProject {
    private void write(String text, String directives) {
        project.file("p.properties", text).file("p.yaml", "$from: p.properties\n" + directives);
    }

    @Test
    void aCommentBelongsToTheKeyDirectlyBelowIt() {
        write("""
                # About nothing.

                ## ======
                \t # First
                ! and second.
                  a = one \\
                # goes on \\
                ! and on\\\\
                b = 2
                # Lost.
                \\
                c = 3
                """, "");
        assertThat(project.dataOf("P")).hasToString("{a=one # goes on ! and on\\, b=2, c=3}");
        assertThat(project.sources().get("constants/P.java"))
                .containsSubsequence("/**\n     * First\n     * and second.\n     */", " A =", " B =", " C =")
                .doesNotContain("About", "===", "Lost", "* goes on", "* and on");
    }

    @Test
    void aValueHasItsOwnPlace() {
        write("a=1\n  long\\ key\\\n  s : x\n\fc y", "$types: {value: int}");
        assertThat(project.generate().problems())
                .extracting(problem -> problem.line() + ":" + problem.column())
                .containsExactly("3:7", "4:4");
    }

    @Test
    void aBadEscapeIsAnErrorAtItsProperty() {
        write("a=1\n# c\n b=C:\\users\nc=1", "");
        assertThat(project.generate().problems()).singleElement().asString().contains("p.properties:3:2: error", "\\u");
    }

    @Test
    void aFileOfCommentsIsEmpty() {
        write("# a=1\n", "");
        assertThat(project.report(project.generate())).startsWith("p.yaml:1:8: error: \"p.properties\" is empty");
    }

    @Test
    void aFileIsLimitedByItsProperties() {
        write("a\n".repeat(2_500_001), "");
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("p.properties:1:1: error", "million");
    }
}
