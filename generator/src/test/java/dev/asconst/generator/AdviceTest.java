package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The messages that judge data, each with its cure followed. */
class AdviceTest extends InProject {
    private static String stores(String open, String close) {
        return IntStream.range(0, 4)
                .mapToObj(row -> "r" + row + ": {prices: " + open
                        + IntStream.range(0, 4)
                                .mapToObj(n -> "p" + row + n + ": " + n)
                                .collect(Collectors.joining(", ", "{", "}"))
                        + close + "}\n")
                .collect(Collectors.joining("", "$style: enum\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"'', '', map<int>, record", "[, ], list<map<int>>, list<record>"})
    void aWideRecordGetsAWarningThatEitherTypeSettles(String open, String close, String map, String record) {
        String yaml = stores(open, close);

        assertThat(project.report(project.file("a.yaml", yaml).generate()))
                .contains("a.yaml:2:6: warning", "16 keys", "$types: {prices: '" + map + "'}", "as '" + record + "'");
        project.compileQuietly(project.file("a.yaml", yaml + "$types: {prices: '" + map + "'}")
                        .generate())
                .check("assertThat(A.R1.prices().toString()).contains(\"{p10=0, p11=1, p12=2, p13=3}\");");
        project.compileQuietly(project.file("a.yaml", yaml + "$types: {prices: '" + record + "'}")
                .generate());
    }

    @Test
    void aWideRecordWhoseKeysAreSharedGetsNone() {
        String fields = IntStream.range(0, 20).mapToObj(n -> "f" + n + ": 1").collect(Collectors.joining(", "));
        project.file("a.yaml", "a: {p: {%s}}\nb: {p: {%<s, x: 1}}\nc: {p: {%<s, y: 1}}".formatted(fields));

        assertThat(project.generate(Style.ENUM).problems()).isEmpty();
    }

    @Test
    void aReferenceByAnotherFieldIsToldFromATypo() {
        project.file("a.yaml", "$types: {next: A}\nAB: {long: CDX, next: ABX}\nCD: {long: ABX, next: CDD}");

        assertThat(project.report(project.generate(Style.ENUM)))
                .contains("no key \"ABX\"; that is the field \"long\" of its member \"CD\"", "$key: long")
                .containsOnlyOnce("did you mean")
                .contains("did you mean CD?");
    }

    @Test
    void aBareFromIsToldItsKeyItsNamesAndInit() {
        project.file("d.csv", "weight,Nr,Text\n1.5,404,Not Found\n2.5,200,OK\n".replace("Nr", "StatusCode"))
                .file("a.yaml", "$from: d.csv");

        assertThat(project.report(project.generate()))
                .contains("write $key: StatusCode and $nameFrom: Text", "run init FILE");
    }
}
