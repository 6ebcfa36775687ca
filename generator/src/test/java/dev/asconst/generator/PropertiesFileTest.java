package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                .contains("p.properties:1:1: error", "2.5 million properties");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a=80 # http         | 1:5 | a comment after a value
            a=C:\\data\\bin     | 1:5 | a backslash starts
            a=C:\\/b=1          | 1:5 | a backslash starts
            a=x \\/  \\d+       | 2:3 | a backslash starts
            a=1/#---/b=2/c=3    | 2:1 | starts another document
            a=1/a=2             | 2:1 | has another value on line 1
            a=1/a=2/a=2         | 2:1 | has another value on line 1
            a=30s # half        | 1:6 | a comment after a value
            a=host  # primary   | 1:7 | a comment after a value
            """)
    void aValueThatLooksMistypedIsRefused(String text, String place, String said) {
        write(text.replace('/', '\n'), "");
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("p.properties:" + place + ": error", said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `a=true /b=80 `     | `{a=true, b=80}`
            `a=Name: `          | `{a=Name: }`
            `a=80\\ `           | `{a=80 }`
            a=C\\:\\\\data \\#1 | {a=C:\\data #1}
            #---/a=1/#-----/b=2 | {a=1, b=2}
            a=1/#---            | {a=1}
            a=1/a=1             | {a=1}
            a=Order # 5         | {a=Order # 5}
            """)
    void anyOtherValueIsRead(String text, String data) {
        write(text.replace('/', '\n'), "");
        assertThat(project.dataOf("P")).hasToString(data);
    }

    @Test
    void onlyATextKeepsItsSpaces() {
        write("a=1 \nb=80 \nurl=host:${b}/", "$types: {a: string}\n$expand: true");
        assertThat(project.dataOf("P")).hasToString("{a=1 , b=80, url=host:80/}");
    }
}
