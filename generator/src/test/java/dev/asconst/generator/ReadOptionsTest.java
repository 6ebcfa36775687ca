package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of $from that say how a file is read. In the tables, / is a line break and > a tab. */
class ReadOptionsTest extends InProject {

    private void write(String name, String text, String charset, String options) {
        project.file(name, text.replace('/', '\n').replace('>', '\t').getBytes(Charset.forName(charset)))
                .file(
                        "t.yaml",
                        "$from: {file: " + name + ", " + options + "}\n" + (text.contains("id") ? "$key: id" : ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.txt | id,n/a,1                   | UTF-8        | format: csv            | {a={id=a, n=1}}
            t.dat | id>n/a>1                   | UTF-8        | format: tsv            | {a={id=a, n=1}}
            t.cfg | # x/a=1/b=2                | UTF-8        | format: properties     | {a=1, b=2}
            t.tsv | id,n/a,1                   | UTF-8        | format: csv            | {a={id=a, n=1}}
            t.csv | id;n/a;Größe €             | windows-1252 | encoding: windows-1252 | {a={id=a, n=Größe €}}
            t.yml | a: Größe                   | windows-1252 | encoding: windows-1252 | {a=Größe}
            t.csv | id;n/a;こんにちは世界      | Shift_JIS    | encoding: Shift_JIS    | {a={id=a, n=こんにちは世界}}
            t.csv | id,n/a,é                   | UTF-16LE     | encoding: UTF-16LE     | {a={id=a, n=é}}
            t.csv | id,n/a,é                   | UTF-16BE     | encoding: UTF-16BE     | {a={id=a, n=é}}
            t.properties | a=5 €               | windows-1252 | encoding: windows-1252 | {a=5 €}
            t.properties | a=Привет            | windows-1251 | encoding: windows-1251 | {a=Привет}
            t.csv | Who,,What/id,n,m/a,1,2     | UTF-8        | header: 2              | {a={id=a, n=1, m=2}}
            t.csv | Who,Who/id,n/a,1           | UTF-8        | header: 2              | {a={id=a, n=1}}
            t.csv | Of,2024/By,me/id,n,m/a,1,2 | UTF-8        | header: 3              | {a={id=a, n=1, m=2}}
            t.csv | Who,What/id,n/a,x          | UTF-8        | header: 2              | {a={id=a, n=x}}
            """)
    void theMessageNamesTheOptionAndThatWorks(String name, String text, String charset, String option, String data) {
        write(name, text, charset, "");
        assertThat(project.report(project.generate(Style.HOLDER))).contains(option.substring(0, option.indexOf(':')));

        write(name, text, charset, option);
        assertThat(project.dataOf("T")).hasToString(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t.csv  | id/a          | format: cvs       | t.yaml:1:30: error | did you mean csv?
            t.csv  | id/a          | encoding: 'a b'   | t.yaml:1:32: error | Java has no encoding
            t.csv  | \ufeffid/a    | encoding: cp1252  | t.csv:1:1: error   | the file is Unicode
            t.csv  | id,n/a,é      | encoding: cp1252  | t.csv:1:1: error   | remove the encoding
            t.csv  | id,n/a,é      | encoding: ascii   | t.csv:2:3: error   | not valid US-ASCII
            t.csv  | id/a          | header: 3         | t.yaml:1:30: error | the file has 2 lines
            t.csv  | id/a          | header: 0         | t.yaml:1:30: error | from 1
            t.csv  | x//id/a       | header: 2         | t.yaml:1:30: error | write header: 3
            t.csv  | sep=,/id/a    | header: 1         | t.yaml:1:30: error | write header: 2
            t.csv  | id/a          | header: [1]       | t.yaml:1:30: error | header takes a single value
            t.json | {"a": 1}      | header: 1         | t.yaml:1:31: error | is read as json
            t.csv  | id/a          | haeder: 1         | t.yaml:1:22: error | did you mean header?
            t.csv  | id,w,h/ID,kg,cm/a,1,2/b,3,4 | header: 1 | t.csv:2:4: error   | $except: {w: kg}
            t.csv  | id,s,n/a,",1/b,#,2/c,",3    | header: 1 | t.csv:2:3: error   | the rows between
            """)
    void aFaultIsOneMessageAtItsPlace(String name, String text, String option, String place, String said) {
        write(name, text, "UTF-8", option);

        assertThat(project.generate().problems()).singleElement().asString().contains(place, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id>s/a>"/b>#/c>"         | {a={id=a, s="}, b={id=b, s=#}, c={id=c, s="}}
            id>s/a>"5" disk/b>"x"    | {a={id=a, s="5" disk}, b={id=b, s="x"}}
            id>s>t/a>">"             | {a={id=a, s=", t="}}
            id>s/a>"x ""y""/z"/b>"1" | {a={id=a, s=x "y"/z}, b={id=b, s=1}}
            id>s/a>"x>y"             | {a={id=a, s=x>y}}
            id>s,t;u/a>1,2;3         | {a={id=a, s,t;u=1,2;3}}
            """)
    void aTsvFileIsQuotedOnlyIfThatKeepsItsLinesEven(String text, String data) {
        write("t.tsv", text, "UTF-8", "");

        assertThat(project.dataOf("T")).hasToString(data.replace('/', '\n').replace('>', '\t'));
    }

    @Test
    void oneFileCanBeReadInTwoWaysAndAnOptionMayBeAPlaceholder() {
        project.file("d.txt", "id,n\nkey,m\na,x")
                .file("one.yaml", "$from: {file: d.txt, format: csv}\n$key: id")
                .file("two.yaml", "$expand: true\n$from: {file: d.txt, format: csv, header: '${line}'}\n$key: key");

        project.compileQuietly(project.generate(Map.of("line", "2"))).check("""
                assertThat(One.all() + " " + Two.all() + Two.A.m()).isEqualTo("[key, a] [a]x");
                """);
    }

    @Test
    void aByteThatDoesNotDecodeHasItsPlace() {
        byte[] bytes = "id,n\r\na,äöü\r\nb,?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;
        project.file("t.csv", bytes).file("t.yaml", "$from: t.csv\n$key: id");
        assertThat(project.report(project.generate())).contains("t.csv:3:3: error", "encoding: NAME", "windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkIsEnough(String charset) {
        write("t.csv", "\ufeffid,n/a,é👍", charset, "");
        assertThat(project.dataOf("T")).hasToString("{a={id=a, n=é👍}}");
    }
}
