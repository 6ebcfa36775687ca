package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.tree.DataPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataPathTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a                | a
        a.b[0].c         | a/b/0/c
        a[0][1]          | a/0/1
        [0].a            | 0/a
        a.[0]            | a/0
        level[com.shop]  | level/com/shop
        a[0]b            | a[0]b
        a..b.            | a//b/
        """)
    void hasAStepForEachPartBetweenDotsOrInBrackets(String path, String steps) {
        assertThat(String.join("/", DataPath.of(path).names())).isEqualTo(steps);
    }

    @Test
    void onlyANumberInBracketsIsSurelyAnIndex() {
        assertThat(DataPath.of("a.0[1][x][2.3]").steps())
                .filteredOn(DataPath.Step::isIndex)
                .extracting(DataPath.Step::name)
                .containsExactly("1");
    }

    @Test
    void isBelowAnotherHoweverTheTwoAreSpelt() {
        DataPath path = DataPath.of("a[0].b[1]");
        assertThat(path.below(DataPath.of("a.0"))).isEqualTo("b[1]");
        assertThat(path.below(DataPath.of("a.0.b.1"))).isEmpty();
        assertThat(path.below(DataPath.of("a.1"))).isNull();
        assertThat(path.heads()).containsExactly("a[0].b[1]", "a[0].b", "a[0]", "a");
    }
}
