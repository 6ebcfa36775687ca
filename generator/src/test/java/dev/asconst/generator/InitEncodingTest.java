package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An encoding that is not Unicode's is a guess, which init says aloud and which its caller can settle. */
class InitEncodingTest extends InProject {
    private Result init(String encoding) {
        return Asconst.init(
                Request.builder(
                                List.of(project.in().resolve("d.csv")),
                                project.in().resolve("a.yaml"))
                        .projectDirectory(root)
                        .build(),
                "",
                encoding);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Größe, Käse für 5 €",
        "windows-1250, łódzkie, śląskie",
        "windows-1250, Středočeský, Plzeňský",
        "windows-1254, Şanlıurfa, Gümüşhane ve Çankırı",
        "windows-1257, Šiaulių, Panevėžys",
        "IBM850, Größe, Käse",
        "windows-1251, Москва, Самара",
        "KOI8-R, Москва, Самара",
        "windows-1253, Αττική, Κρήτη",
        "windows-1255, תל אביב, באר שבע ורמת השרון",
        "windows-1256, القاهرة, تونس",
        "x-windows-874, เชียงราย, น่าน",
        "Shift_JIS, 北海道, 東京都",
        "windows-31j, 東京の髙島屋, 大阪府",
        "windows-31j, 東京～大阪, 北海道",
        "EUC-JP, さいたま, つくば",
        "EUC-KR, 서울, 부산",
        "GBK, 北京, 浙江省",
        "Big5, 台北市, 高雄市"
    })
    void theGuessIsShownWithAWord(String encoding, String one, String other) {
        project.file("d.csv", ("code,title\nAA," + one + "\nBB," + other).getBytes(Charset.forName(encoding)));

        assertThat(init("").summary()).contains("the encoding " + encoding + " is a guess", "--encoding");
        project.compileQuietly(project.generate());
        assertThat(project.sources().get("constants/A.java")).contains('"' + one + '"', '"' + other + '"');
    }

    @Test
    void theWordIsNeverASecret() {
        project.file("d.csv", "user,password\nann,Grüße99\nbob,x".getBytes(Charset.forName("windows-1252")));

        assertThat(init("").summary() + Project.read(project.in().resolve("a.yaml")))
                .contains("is a guess")
                .doesNotContain("Gr");
    }

    @Test
    void aControlCharacterShowsAnIsoEncodingToBeWrong() {
        project.file("d.csv", "code,title\nAA,śląskie\nBB,łódzkie".getBytes(Charset.forName("windows-1250")));

        assertThat(project.report(init("latin2"))).contains("d.csv:2:4: error", "encoding: windows-1250");
    }

    @Test
    void theWordIsNeverAnEscapes() {
        project.file("d.properties", "a=\\u201Ex\nb=lässt".getBytes(Charset.forName("windows-1252")));

        assertThat(project.init("d.properties").summary()).contains("windows-1252 reads \"lässt\"");
    }

    @Test
    void aGivenOneIsNoGuess() {
        project.file("d.csv", "code,title\nAA,5 €\nBB,œuf".getBytes(Charset.forName("ISO-8859-15")));

        assertThat(init("latin9").summary()).doesNotContain("guess");
        project.compileQuietly(project.generate()).check("assertThat(A.AA.title()).isEqualTo(\"5 €\");");
    }

    @Test
    void aWrongOneWritesNothing() {
        project.file("d.csv", "code,title\nAA,Größe\nBB,Käse");

        assertThat(project.report(init("windows-1252"))).contains("the file is valid UTF-8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> init("windows1250x"))
                .withMessageContaining("windows-1250?");
        assertThat(project.in().resolve("a.yaml")).doesNotExist();
    }
}
