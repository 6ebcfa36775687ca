package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What databases, data frames and date patterns write, which could be misread in silence. */
class DatabaseExportsTest extends InProject {
    private Result generate(String name, String data, String options, String types) {
        return project.file(name, data)
                .file("a.yaml", "$from: {file: " + name + options + "}\n$key: id\n$types: {" + types + "}")
                .generate(Style.ENUM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int        | 1.0  | 1
            long       | -3.0 | -3L
            biginteger | 7.0  | BigInteger.valueOf(7)
            boolean    | t    | true
            boolean    | F    | false
            """)
    void aDeclaredTypeReadsTheirSpellings(String type, String cell, String java) {
        project.compileQuietly(generate("t.csv", "id,v\na," + cell, "", "v: " + type))
                .check("assertThat((Object) A.A.v()).isEqualTo(" + java + ");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.csv  | id,v/a,1.00
            t.csv  | id,v/a,1.5
            t.json | [{"id": "a", "v": 1.0}]
            t.yml  | [{id: a, v: 1.0}]
            """)
    void anyOtherFractionIsNoInt(String name, String data) {
        assertThat(project.report(generate(name, data.replace('/', '\n'), "", "v: int")))
                .contains("is not a valid int");
    }

    @Test
    void norIsAPropertys() {
        project.file("t.properties", "v=1.0").file("a.yaml", "$from: t.properties\n$types: {v: int}");

        assertThat(project.report(project.generate())).contains("is not a valid int");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7/4/24           | M/d/y            | would be 0024-07-04 | M/d/yy
            2024-07-04 00:00 | yyyy-MM-dd hh:mm | yyyy-MM-dd HH:mm      | yyyy-MM-dd HH:mm
            """)
    void aPatternThatLosesSomethingHasAFixThatWorks(String cell, String pattern, String message, String fix) {
        String data = "id,day\na," + cell;

        assertThat(project.report(
                        generate("t.csv", data.replace(" 00:", " 12:"), ", dates: '" + pattern + "'", "day: date")))
                .contains("error", message);
        project.compileQuietly(generate("t.csv", data, ", dates: '" + fix + "'", "day: date"))
                .check("assertThat(A.A.day()).isEqualTo(LocalDate.of(2024, 7, 4));");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0024-07-04          | y-MM-dd
            2024-07-04 12:00 AM | yyyy-MM-dd hh:mm a
            4th of 7 2024       | d'th of' M yyyy
            """)
    void aSoundPatternGetsNoWarning(String cell, String pattern) {
        assertThat(generate("t.csv", "id,day\na," + cell, ", dates: \"" + pattern + "\"", "day: date")
                        .problems())
                .isEmpty();
    }

    @Test
    void weeksAreSaidToBeAmerican() {
        assertThat(project.report(generate("t.csv", "id,day\na,2024-W01-1", ", dates: \"YYYY-'W'ww-e\"", "day: date")))
                .contains("a.yaml:1:29: error", "from Sunday");
    }

    @Test
    void aDatabasesTextFormatIsToldOfEachEscape() {
        String dump = "id\tdir\tn\na\tC:\\\\dir\t1\nb\tx\t\\N";

        assertThat(generate("t.tsv", dump, "", "").problems())
                .map(problem -> problem.line() + ":" + problem.column())
                .containsExactly("2:3", "3:5");
        assertThat(generate("t.tsv", dump, ", empty: ['\\N']", "dir: string").problems())
                .isEmpty();
        assertThat(generate("t.tsv", dump.replace("\\N", "2"), "", "").problems())
                .isEmpty();
    }

    @Test
    void aSectionsSingleValueIsAListOfOne() {
        project.file("t.yml", "{a: {items: leek}, b: {items: [fig, yam]}, c: {items: ~}, version: 2}")
                .file("a.yaml", "$from: t.yml\n$select: '*.items'");

        project.compileQuietly(project.generate()).check("assertThat(A.all()).containsExactly(A.LEEK, A.FIG, A.YAM);");
    }

    @Test
    void besideRowsItIsRefused() {
        project.file("t.yml", "{a: {items: none}, b: {items: [{id: fig}]}}")
                .file("a.yaml", "$from: t.yml\n$select: '*.items'\n$key: id");

        assertThat(project.report(project.generate())).contains("t.yml:1:13: error: $select would skip \"none\"");
    }
}
