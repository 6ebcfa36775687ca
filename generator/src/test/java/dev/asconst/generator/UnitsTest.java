package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types that settings have: amounts with units, and the JDK's own. */
class UnitsTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        size     | 10MB      | 10L * 1024 * 1024
        size     | 512m      | 512L * 1024 * 1024
        size     | 1.5GiB    | 1536L * 1024 * 1024
        size     | 64 kb     | 64L * 1024
        size     | 1_000     | 1000L
        size     | -1        | -1L
        size     | 2048Ti    | 2048L * 1024 * 1024 * 1024 * 1024
        duration | 1h30m     | Duration.ofMinutes(90)
        duration | -1m 30s   | Duration.ofSeconds(-90)
        duration | 0         | Duration.ZERO
        int      | 1_000_000 | 1_000_000
        int      | 0_10      | 10
        long     | 0xFF_FF   | 0xFFFFL
        double   | 1_000.5   | 1000.5
        decimal  | 1_000.50  | new BigDecimal("1000.50")
        time     | 2:30      | LocalTime.of(2, 30)
        time     | 23:59:01  | LocalTime.of(23, 59, 1)
        period   | 2w        | Period.ofDays(14)
        period   | 1y6m      | Period.of(1, 6, 0)
        zone     | UTC       | ZoneId.of("UTC")
        locale   | nb_NO     | Locale.forLanguageTag("nb-NO")
        locale   | es-419    | Locale.forLanguageTag("es-419")
        currency | EUR       | Currency.getInstance("EUR")
        charset  | utf8      | StandardCharsets.UTF_8
        charset  | cp1252    | Charset.forName("windows-1252")
        """)
    void aValueIsWrittenAsAPersonWould(String type, String value, String java) {
        project.compileQuietly(
                project.file("a.yaml", "$types: {x: " + type + "}\nx: " + value).generate());

        assertThat(project.sources().get("constants/A.java")).contains(" X = " + java + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        size     | 0.3KB                   | whole number of bytes
        size     | 8388608TB               | whole number of bytes
        size     | 10 megs                 | 10MB
        duration | 1m30m                   | 1h30m
            duration | 30m1h                   | 1h30m
        duration | 5                       | 30s
        duration | 0.5ns                   | whole number of nanoseconds
        duration | 999999999999999999999d  | 7d
        int      | 1__0                    | whole number
        int      | 3_000_000_000           | up to 32 bits
        time     | 24:00                   | 23:59:59
        period   | 3h                      | days or longer
        zone     | Europe/Olso             | like Europe/Oslo
        zone     | EST                     | like Europe/Oslo
            locale   | en_UK                   | en_GB
        locale   | english                 | en_GB
        locale   | en_US.UTF-8             | en_GB
        currency | eur                     | like EUR
        charset  | UTF-9                   | UTF-8
        charset  | a b                     | UTF-8
        """)
    void aBadValueHasItsPlaceAndChangesNoFile(String type, String value, String fix) {
        project.file("a.yaml", "x: 1").generate();
        Map<String, String> before = project.sources();

        Result result =
                project.file("a.yaml", "$types: {x: " + type + "}\nx: " + value).generate();

        assertThat(project.report(result)).startsWith("a.yaml:2:4: error").contains(fix);
        assertThat(project.sources()).isEqualTo(before);
    }

    @Test
    void aDefinitionMayHaveTheNameOfOneOfTheseClasses() {
        project.file("currency.yaml", "[EUR, NOK]")
                .file("shop.yaml", "$types: {ours: Currency, theirs: currency}\nours: NOK\ntheirs: EUR");

        project.compileQuietly(project.generate())
                .check("assertThat(Shop.OURS.key() + Shop.THEIRS.getNumericCode()).isEqualTo(\"NOK978\");");
    }
}
