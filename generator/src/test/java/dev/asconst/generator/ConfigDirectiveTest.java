package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.InProject;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code $config} and {@code $views}. */
class ConfigDirectiveTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        5s                  | Duration X = Duration.ofSeconds(5)
        1h30m               | Duration X = Duration.ofMinutes(90)
        120m                | String X = "120m"
            ${p:3d}             | String X = "3d"
            ${p:+49}            | String X = "+49"
            ${p:0.50}           | BigDecimal X
            [30s, 2m]           | List<Duration> X
            [2m, 3m]            | List<String> X
            1.2Gi               | String X = "1.2Gi"
        10MB                | long X = 10L * 1024 * 1024
        512Mi               | long X = 512L * 1024 * 1024
        64kb                | long X = 64L * 1024
        30_000              | int X = 30_000
        3_000_000_000       | long X = 3_000_000_000L
        [0, 5s]             | List<Duration> X
        [1024, 1MB]         | List<Long> X = List.of(1L * 1024, 1L * 1024 * 1024)
        [5s, 1MB]           | List<String> X
        '5s'                | String X = "5s"
        !!str 10MB          | String X = "10MB"
        5M                  | String X = "5M"
        7b                  | String X = "7b"
            100Mb               | String X = "100Mb"
        05s                 | String X = "05s"
        2024_01             | String X = "2024_01"
        off                 | String X = "off"
        ${p:8080}           | int X = 8080
        '${p:5s}'           | Duration X = Duration.ofSeconds(5)
        ${p:${q:true}}      | boolean X = true
        ${p:007}            | String X = "007"
        ${p:}               | String X = ""
        ${p:80}${q:80}      | String X = "8080"
        """)
    void aValueHasTheTypeThatItShows(String value, String declaration) {
        project.compileQuietly(
                project.file("a.yaml", "$config: true\nx: " + value).generate());

        assertThat(project.sources().get("constants/A.java")).contains("public static final " + declaration);
    }

    @Test
    void withoutTheDirectiveUnitsStayText() {
        project.file("a.yaml", "{wait: 5s, body: 10MB, rows: 30_000}");

        assertThat(project.dataOf("A")).hasToString("{wait=5s, body=10MB, rows=30_000}");
    }

    @Test
    void propertiesHaveUnitsAndJsonStringsHaveNone() {
        project.file("p.properties", "wait=30s\nbody=1KB")
                .file("j.json", "{\"label\": \"30s\"}")
                .file("a.yaml", "{$config: true, $views: true, $from: [p.properties, j.json]}");

        project.compileQuietly(project.generate()).check("""
        assertThat(A.WAIT).isEqualTo(Duration.ofSeconds(30));
        assertThat(A.LABEL).isEqualTo("30s");
        assertThat(A.asMap()).hasToString("{wait=30s, body=1024, label=30s}");
        """);
    }

    @Test
    void aPropertyIsReadAsItsDefaultsTypeAndSoIsACopyOfIt() {
        project.file("a.yaml", "$config: true\nport: ${p:80}\nsame: ${port}\nratio: ${r:0.5}\npassword: ${unset:1234}");

        project.compileQuietly(project.generate(Map.of("p", "443", "r", "1")))
                .check("assertThat(List.of(A.PORT, A.SAME, A.RATIO, A.PASSWORD)).isEqualTo(List.of(443, 443, "
                        + "1.0, \"1234\"));");
        assertThat(project.report(project.generate(Map.of("p", "eighty"))))
                .contains("a.yaml:2:7: error: \"eighty\" is not a valid int", "that of the default, 80");
    }

    @Test
    void aDefaultOfATableHasItsUnit() {
        project.file(
                "a.yaml", "{$config: true, $style: enum, $defaults: {wait: '${w:5s}'}, x: {wait: 1s}, y: {wait: ~}}");

        project.compileQuietly(project.generate()).check("assertThat(A.Y.getWait()).isEqualTo(Duration.ofSeconds(5));");
    }

    @ForEachStyle
    void sectionsThatShareAKeyAreNoTable(Style style) {
        project.file("a.yaml", "{$config: true, read: {limit: 2s}, write: {limit: 7}}");

        project.compileQuietly(project.generate(style))
                .check("int limit = " + (style == Style.HOLDER ? "A.Write.LIMIT;" : "(Integer) A.WRITE_LIMIT.value();")
                        + " assertThat(limit).isEqualTo(7);");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            readTimeout: 512m       | READ_TIMEOUT | PT8H32M
            retry.delays: 5m        | RETRY_DELAYS | PT5M
            expiries: {a: 3d}       | Expiries.A   | PT72H
            max-age: ${p:3d}        | MAX_AGE      | PT72H
            {ttl: 5m, b: '${ttl}'}  | B            | PT5M
            heap: 512m              | HEAP         | 512m
            storage: 5m             | STORAGE      | 5m
            {a: 30s, cpu: 100m}     | CPU          | 100m
            """)
    void minutesAndDaysNeedAWordOfTime(String yaml, String constant, String value) {
        project.file("d.yml", yaml).file("a.yaml", "$from: d.yml\n$config: true");
        project.compileQuietly(project.generate())
                .check("assertThat(A.%s).hasToString(\"%s\");".formatted(constant, value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"9999999999TB", "0.1ns"})
    void anInferredAmountThatDoesNotFitIsAnError(String value) {
        assertThat(project.report(
                        project.file("a.yaml", "$config: true\nx: " + value).generate()))
                .contains("a.yaml:2:4: error", "declare another type");
        assertThat(project.sources()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"$config: true", "$views: false"})
    void aHolderMayHaveItsConstantsAlone(String directive) {
        project.compileQuietly(project.file("topics.yaml", directive + "\ncreated: orders.created\npaid: orders.paid")
                .generate());

        assertThat(project.sources().get("constants/Topics.java")).isEqualTo("""
        // Generated by asconst from topics.yaml. Do not edit.
        package constants;

        /** The constants of {@code topics.yaml}. */
        public final class Topics {
            public static final String CREATED = "orders.created";
            public static final String PAID = "orders.paid";

            private Topics() {}
        }
        """);
    }

    @Test
    void viewsMeanNothingToAnEnum() {
        assertThat(project.report(project.file("a.yaml", "$views: false\nx: 1").generate(Style.ENUM)))
                .contains("a.yaml:1:1: warning: $views has no effect");
    }

    @Test
    void underASecretsKeyOnlyABooleanDefaultGivesItsType() {
        project.file("a.yaml", "$config: true\npassword: ${pw:false}\ntoken: ${t:1234}");
        project.compileQuietly(project.generate())
                .check("assertThat(List.of(A.PASSWORD, A.TOKEN)).containsExactly(false, \"1234\");");
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1.10, last zero", "44, +49, plus sign"})
    void aPropertyThatItsInferredTypeWouldRespellIsRefused(String fallback, String property, String lost) {
        project.file("a.yaml", "$config: true\nv: ${V:" + fallback + "}");
        assertThat(project.report(project.generate(Map.of("V", property))))
                .contains("a.yaml:2:4: error", "would lose its " + lost);
    }
}
