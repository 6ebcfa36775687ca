package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.asconst.generator.testing.InProject;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Init never guesses an encoding, and writes down the one that it is given. */
class InitEncodingTest extends InProject {
    private Result init(String encoding) {
        return project.init("d.csv", encoding);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Käse für 5 €", "windows-1250, śląskie", "Shift_JIS, 北海道", "UTF-16LE, œuf"})
    void aFileThatIsNotUtf8NeedsItsEncoding(String encoding, String title) {
        project.file("d.csv", ("code,title\nAA," + title + "\nBB,x").getBytes(Charset.forName(encoding)));
        assertThat(project.report(init(""))).contains("error", "--encoding NAME");
        assertThat(project.in().resolve("a.yaml")).doesNotExist();

        assertThat(init(encoding).succeeded()).isTrue();
        project.compileQuietly(project.generate()).check("assertThat(A.AA.title()).isEqualTo(\"" + title + "\");");
    }

    @Test
    void aWrongOneWritesNothing() {
        project.file("d.csv", "code,title\nAA,Größe\nBB,Käse");

        assertThat(project.report(init("windows-1252"))).contains("the file is Unicode");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> init("windows1250x"))
                .withMessageContaining("Java has no encoding");
        assertThat(project.in().resolve("a.yaml")).doesNotExist();
    }
}
