package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.InProject;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs at and past each limit of the JVM and of the reader. */
class SizeLimitsTest extends InProject {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String fields(int count, int row) {
        return IntStream.range(0, count)
                .mapToObj(f -> "f" + f + ": " + (f % 2 == 0 ? row * 1000 + f : "[t" + row + "]"))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    @ParameterizedTest
    @CsvSource({"ENUM, 4095, 10", "SEALED, 6500, 1", "ENUM, 2, 2000", "SEALED, 2, 2000"})
    void aTableAtTheLimitHasTheSameApi(Style style, int rows, int fields) {
        project.file(
                        "big.yaml",
                        "$lookup: [f0]\n"
                                + lines(
                                        rows,
                                        r -> "r" + r + ": "
                                                + fields(fields, r).replace("}", ", $aliases: [a" + r + "]}")))
                .compile(style)
                .check("""
                        assertThat(Big.all()).hasSize(%d);
                        for (int r = 0; r < Big.all().size(); r++) {
                            assertThat(Big.fromF0(r * 1000)).hasToString("r" + r).isSameAs(Big.fromKey("a" + r));
                        }
                        """.formatted(rows));
    }

    @ParameterizedTest
    @CsvSource({"ENUM, 4096, $style: sealed", "SEALED, 6501, $style: holder"})
    void oneMemberMoreIsRefusedWithAStyleThatFits(Style style, int count, String fix) {
        project.file("big.yaml", lines(count, n -> "- k" + n));

        assertThat(project.report(project.generate(style)))
                .startsWith("big.yaml:" + count + ":3: error: the JVM's limit")
                .contains(fix);
    }

    @Test
    void tooManyNestedHoldersAreRefusedWithAFixThatWorks() {
        String rows = lines(18_001, n -> "  r" + n + ": {a: " + n + "}");

        assertThat(project.report(project.file("big.yaml", rows).generate()))
                .startsWith("big.yaml:18001:3")
                .contains("map<record>");
        assertThat(project.file("big.yaml", "$types: {rows: map<record>}\nrows:\n" + rows)
                        .generate()
                        .succeeded())
                .isTrue();
    }

    @Test
    void aLargeEnumMayReferToItself() {
        project.file("big.yaml", "$types: {value: Big}\n" + lines(3000, n -> "k" + n + ": k" + (n + 1) % 3000))
                .compile(Style.ENUM)
                .check("assertThat(Big.K2999.value()).isSameAs(Big.K0); "
                        + "assertThat(Big.fromValue(Big.K5)).isSameAs(Big.K4);");
    }

    @Test
    void aHolderOfFiftyThousandKeepsCompileTimeConstants() {
        project.file(
                        "b.yaml",
                        "b: {$value: [{x: 1}], $deprecated: true}\n" + lines(50_000, n -> "k" + n + ": text " + n))
                .file("use/user.yaml", "[x]")
                .compile()
                .check("use", """
                        switch ("text 0") {
                            case constants.B.K0, constants.B.K25000, constants.B.K49999 -> {}
                            default -> throw new AssertionError();
                        }
                        assertThat(constants.B.B.get(0).x()).isEqualTo(1);
                        assertThat(constants.B.asMap()).hasSize(50_001).containsEntry("k49999", "text 49999");
                        assertThat(constants.B.findKey("text 30000")).contains("k30000");
                        """);
    }

    @Test
    void aNestedHolderOfManyListsIsSplitToo() {
        project.file("big.yaml", "inner:\n" + lines(7_000, n -> "  k" + n + ": [" + n + ", 1, 2, 3]"))
                .compile()
                .check("assertThat(Big.Inner.K0.get(0) + Big.Inner.K6999.get(0)).isEqualTo(6999);");
    }

    @ForEachStyle
    void oneValueMayBeOfAnySize(Style style) {
        String numbers = IntStream.range(0, 30_000).boxed().toList().toString();
        String map =
                IntStream.range(0, 8_000).mapToObj(n -> "k" + n + ": " + n).collect(Collectors.joining(", ", "{", "}"));
        project.file(
                        "big.yaml",
                        "$types: {map: map<int>, set: set<long>}\nlist: " + numbers + "\nset: " + numbers + "\nmap: "
                                + map + "\nboth: [{a: " + numbers + ", b: " + numbers + "}]\ntext: "
                                + "é👍\\".repeat(40_000))
                .compile(style)
                .check("""
                        assertThat(((List<?>) Big.LIST%1$s).get(29_999)).isEqualTo(29_999);
                        assertThat(List.copyOf((Set<?>) Big.SET%1$s).get(29_999)).isEqualTo(29_999L);
                        assertThat(List.copyOf(((Map<?, ?>) Big.MAP%1$s).keySet()).get(7_999)).isEqualTo("k7999");
                        assertThat(Big.BOTH%1$s.toString()).endsWith("29999]]]");
                        assertThat(Big.TEXT%1$s.equals("é👍\\\\".repeat(40_000))).isTrue();
                        """.formatted(style == Style.HOLDER ? "" : ".value()"));
    }

    @ParameterizedTest
    @ValueSource(ints = {65_534, 65_535})
    void aTextAtTheLimitOfALiteralCompiles(int length) {
        project.file("a.yaml", "text: " + "x".repeat(length))
                .compile()
                .check("assertThat(A.TEXT).hasSize(" + length + ");");
    }

    @Test
    void aMappingTooWideForARecordIsAMap() {
        String longs = IntStream.range(0, 128)
                .mapToObj(n -> "f" + n + ": 5000000000")
                .collect(Collectors.joining(", ", "{", "}"));
        project.file("a.yaml", "wide: [" + fields(201, 0) + "]\nlongs: [" + longs + "]\nfits: [" + fields(200, 0) + "]")
                .compile()
                .check("""
                        assertThat(A.WIDE.get(0)).hasSize(201);
                        assertThat(A.LONGS.get(0)).containsEntry("f127", 5000000000L);
                        assertThat(A.FITS.get(0).f198()).isEqualTo(198);
                        """);
    }

    @ForEachStyle
    void sixtyFourLevelsWorkAndOneMoreIsRefused(Style style) {
        String nested = "[".repeat(63) + "1" + "]".repeat(63);
        project.file("a.yaml", "x: " + nested)
                .compile(style)
                .check("assertThat((Object) A.X" + (style == Style.HOLDER ? "" : ".value()") + ").hasToString(\""
                        + nested + "\");");

        assertThat(project.report(
                        project.file("a.yaml", "x: &x " + nested + "\ny: [*x]").generate(style)))
                .startsWith("a.yaml:2:5")
                .contains("64 levels");
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        project.file(
                        "nodes.yaml",
                        "a0: &a0 x\n"
                                + lines(30, n -> "a" + (n + 1) + ": &a" + (n + 1) + " [*a" + n + ", *a" + n + "]"))
                .file("text.yaml", "a: &a " + "x".repeat(1 << 20) + "\nb: [" + "*a, ".repeat(64) + "]");

        assertThat(project.report(project.generate())).contains("5 million keys and values", "64 MB of text");
    }

    @Test
    void aFilePastTheLimitIsNotRead() throws IOException {
        project.file("a.yaml", "");
        try (RandomAccessFile file =
                new RandomAccessFile(project.in().resolve("a.yaml").toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }

        assertThat(project.report(project.generate())).contains("limit of 64 MB");
    }

    @Test
    void aClassFilesNameHasALimit() {
        project.file("a.yaml", "k".repeat(200) + ": {" + "j".repeat(60) + ": {x: 1}}");

        assertThat(project.report(project.generate())).contains("over 255 bytes", "$names");
    }
}
