package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.TypeScript;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, dates, booleans and marks for empty, as spreadsheets write them. In the tables, ~ is a line break. */
class CellFormatTest extends InProject {
    /** A table of one field, n, with a row for each cell. */
    private void write(char separator, String cells, String options, String type) {
        StringBuilder text = new StringBuilder("id" + separator + "n\n");
        char id = 'a';
        for (String cell : cells.split("~")) {
            text.append(id++).append(separator).append(cell).append('\n');
        }
        project.file("t.csv", text.toString())
                .file(
                        "t.yaml",
                        "$from: {file: t.csv, " + Objects.toString(options, "") + "}\n$key: id\n"
                                + (type == null ? "" : "$types: {n: " + type + "}"));
    }

    private void assertValues(String values) {
        project.compileQuietly(project.generate())
                .check("assertThat(T.all().stream().map(T::n).toList()).hasToString(\"" + values + "\");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.234~987~-1 000 000       | decimal: ','      |         | [1234, 987, -1000000]
            1,50~1.012,99~,5           | decimal: ','      | decimal | [1.50, 1012.99, 0.5]
            1,5~\u22122,5E3            | decimal: ','      |         | [1.5, -2500.0]
            1,012.99~1'000~12,34,567   | decimal: '.'      |         | [1012.99, 1000.0, 1234567.0]
            1.234~1,50                 | decimal: ','      | string  | [1.234, 1,50]
            1.234~1.2.3~007~0.123      | decimal: ','      |         | [1.234, 1.2.3, 007, 0.123]
            1.234~2.718                | decimal: '.'      |         | [1.234, 2.718]
            1.234~2.5                  |                   |         | [1.234, 2.5]
            1,5~red                    |                   |         | [1,5, red]
            29.02.2020~01.12.1999      | dates: dd.MM.yyyy | date    | [2020-02-29, 1999-12-01]
            4-MAR-21                   | dates: d-MMM-yy   | date    | [2021-03-04]
            n/a~1~-                    | empty: [n/a, '-'] |         | [Optional.empty, Optional[1], Optional.empty]
            Y~n~YES~Off~1~0~tRue       |                   | boolean | [true, false, true, false, true, false, true]
            +1~-3                      |                   |         | [1, -3]
            +49~+1-242                 |                   |         | [+49, +1-242]
            +49                        |                   | int     | [49]
            n/a~red~1                  |                   |         | [n/a, red, 1]
            5.97E+24~1.5               |                   |         | [5.97E24, 1.5]
            """)
    void cellsAreReadExactlyAndQuietly(String cells, String options, String type, String values) {
        write(';', cells, options, type);

        assertValues(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ;  | 1.234~987      |         | decimal: ','        | [1234, 987]
            ;  | 1.234          | decimal | decimal: ','        | [1234]
            ;  | 1.234          | int     | decimal: ','        | [1234]
            ;  | 1,234          | decimal | decimal: ','        | [1.234]
            `\t` | 1,5~1.234    |         | decimal: ','        | [1.5, 1234.0]
            ,  | "1,25"~"12,99" |         | decimal: ','        | [1.25, 12.99]
            ,  | "1,234"        | int     | decimal: '.'        | [1234]
            ,  | 1~#DIV/0!~-    |         | empty: ["#DIV/0!"] | [Optional[1], Optional.empty, Optional.empty]
            ,  | NULL~2021-03-04 | date   | empty: [NULL]       | [Optional.empty, Optional[2021-03-04]]
            ,  | 04.03.2021     | date    | dates: dd.MM.yyyy   | [2021-03-04]
            ,  | 25/11/2022     | date    | dates: dd/MM/yyyy   | [2022-11-25]
            ,  | "Mar 4, 2021"  | date    | dates: "MMM d, yyyy" | [2021-03-04]
            """)
    void theMessageNamesTheOptionAndThatWorks(char separator, String cells, String type, String option, String values) {
        write(separator, cells, null, type);
        assertThat(project.generate().problems()).isNotEmpty().allSatisfy(problem -> assertThat(problem.cure())
                .contains(option.startsWith("empty") ? option : option.substring(0, option.indexOf(' '))));

        write(separator, cells, option, type);
        assertValues(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4.00638E+12~12     |                   |      | t.csv:2:3: error   | a spreadsheet has rounded
            4,00638E+12        | decimal: ','      |      | t.csv:2:3: error   | a spreadsheet has rounded
            1,5~2.5            | decimal: ','      |      | t.csv:3:3: error   | is among numbers
            1.5                | decimal: ','      | double | t.csv:2:3: error    | in the definition
            04/03/2021         |                   | date | t.csv:2:3: error   | dates: PATTERN
            31.02.2021         | dates: dd.MM.yyyy | date | t.csv:2:3: error   | a day that exists
            1.2.2021 9:30      | dates: 'd.M.y H:m' | date | t.csv:2:3: error  | no time but midnight
            01.02.99           | dates: dd.MM.yy   | date | t.csv:2:3: error   | would be 2099-02-01
            1                  | dates: dd.mm.YYYY | date | t.yaml:1:29: error | letter case matters
            1                  | dates: 'dd{'      | date | t.yaml:1:29: error | is not a date pattern
            1                  | dates: dd.MM.yyyy |      | t.yaml:1:29: warning | dates has no effect
            1                  | decimal: comma    |      | t.yaml:1:31: error | write decimal: ','
            """)
    void aFaultIsOneMessageInEveryStyle(String cells, String options, String type, String place, String said) {
        write(';', cells, options, type);

        for (Style style : Style.values()) {
            assertThat(project.generate(style).problems())
                    .singleElement()
                    .asString()
                    .contains(place, said);
        }
    }

    @Test
    void anEmptyPropertyOrPlaceholderIsNoValueOfAnOptionalType() {
        project.file("d.properties", "port=\nname=\nlevel=${l:}\nother=high").file("t.yaml", """
                $expand: true
                $from: d.properties
                $types: {port: int?, name: string?, level: 'enum<high>?', proxy: uri?}
                proxy: ${p:}
                """);

        project.compileQuietly(project.generate()).check("""
                assertThat(List.of(T.PORT, T.LEVEL, T.PROXY)).containsOnly(Optional.empty());
                assertThat(T.NAME).contains("");
                """);
    }

    @Test
    void keysReferencesAndTypeScriptHaveThePlainForms() throws Exception {
        project.file("d.csv", "day;fee;next\n04.03.2021;1.000,50;25.11.2022\n25.11.2022;2;04.03.2021")
                .file("day.yaml", """
                $from: {file: d.csv, decimal: ',', dates: dd.MM.yyyy}
                $key: day
                $types: {key: date, fee: decimal, next: Day}
                """);
        project.compileQuietly(project.generate())
                .check("assertThat(Day.fromKey(LocalDate.of(2021, 3, 4)).next().key()).isEqualTo(\"2022-11-25\");");

        Asconst.typescript(project.request().build());
        TypeScript.check(project, """
                import { DAY_DATA } from "./constants/Day.js";
                eq(DAY_DATA["2021-03-04"], { day: "04.03.2021", fee: "1000.50", next: "2022-11-25" });
                """);
    }
}
