package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types and the locale that a format's holes take. */
class TemplateFormatsTest extends InProject {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        message-format | "{0,number,currency}"  | Locale.US, 1234.5                     | $1,234.50
        message-format | "{0,number,'¤'0}"      | 12                                    | ¤12
        message-format | "{0,date,MMMM}"        | Locale.GERMANY, new Date(6000000000L) | März
        message-format | "{0,date,yyyy'E'MM}"   | new Date(6000000000L)                 | 1970E03
        message-format | "{0,choice,0#a{1,number,currency}}" | Locale.US, 0, 2          | a$2.00
        message-format | "{0,number,'{'0} {1}"  | 1, 2                                  | {1 2
        message-format | "{0,date,EEEE}"        | Locale.FRANCE, new Date(6004800000L)  | mercredi
        message-format | "It''s late"           | ``                                    | It's late
        printf         | "100%%"                | ``                                    | 100%
        printf | {$value: "%tA", $holes: {d: java<java.time.DayOfWeek>}} | Locale.FRANCE, DayOfWeek.MONDAY | lundi
        printf | {$value: "%tF", $holes: {d: java<java.time.LocalDate>}} | LocalDate.of(2027, 3, 1) | 2027-03-01
        printf | {$value: "%d", $holes: {n: java<java.math.BigInteger>}} | BigInteger.TEN           | 10
        """)
    void aFormatTakesALocaleOnlyIfItNeedsOne(String syntax, String value, String arguments, String filled) {
        project.file("a.yaml", "$types: {v: template<" + syntax + ">}\nv: " + value);
        project.compileQuietly(project.generate())
                .check("assertThat(A.v(" + arguments + ")).isEqualTo(\"" + filled + "\");");
    }

    @Test
    void aFieldCalledValueIsTheOnlyTemplateOfItsTable() {
        project.file("a.yaml", "$types: {value: template}\na: {value: 'Hi {x}', code: 1}\nb: {value: Bye, code: 2}")
                .compile(Style.ENUM)
                .check("assertThat(A.a(1).value() + (A.B.code() + 1)).isEqualTo(\"Hi 13\");");
    }

    @Test
    void aLocaleIsRefusedWhereNoMethodCanTakeOne() {
        project.file("a.yaml", "$style: sealed\n$types: {t: template<printf>}\na: {t: '%tB', $params: {d: date}}")
                .file("b.yaml", "$overrides: env/${env:dev}.yml\n$types: {v: template<printf>}\nv: '%tY'")
                .file("env/prod.yml", "v: '%tB'");
        assertThat(project.report(project.generate())).contains("a.yaml:3:8: error", "prod.yml:1:4: error", "Locale");
    }

    @Test
    void aHoleGetsATypeThatTheFormatsOfAllFieldsTake() {
        project.file("a.yaml", """
            $style: enum
            $types: {text: template<message-format>, log: template<printf>}
            rows: {text: "{0,number} rows", log: "%05d"}
            none: {text: None, log: none}
            """);

        project.compileQuietly(project.generate())
                .check("assertThat(A.rows(1234)).isEqualTo(new A.Filled(A.ROWS, \"1,234 rows\", \"01234\"));");
    }
}
