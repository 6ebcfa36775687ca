package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A constant has no argument that a person would leave out. */
class EnumRowsTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        bolt | BOLT("bolt", "B"); | bolt
        4    | _4(4, "B");        | 4
        0x10 | _0X10("0x10", 0x10, "B"); | 0x10
        """)
    void aKeyIsGivenOnce(String id, String row, String key) {
        project.file("a.yaml", "$key: id\n$members: [{id: " + id + ", label: B}]")
                .compile()
                .check("assertThat(A.fromKey(\"" + key + "\").key()).isEqualTo(\"" + key + "\");");
        assertThat(project.sources().get("constants/A.java")).containsIgnoringCase(row);
    }

    @ParameterizedTest
    @CsvSource({"3", "1500"})
    void aRowWithNoExtrasHasNone(int rows) {
        project.file(
                        "a.csv",
                        IntStream.range(1, rows)
                                .mapToObj(n -> "k" + n + "," + n + ",,,")
                                .collect(Collectors.joining("\n", "id,n,x,y,z\nk0,0,a,b,c\n", "")))
                .file("a.yaml", "$from: a.csv\n$key: id")
                .compile()
                .check("assertThat(List.of(A.K0.z(), A.K2.z(), A.K2.n()))"
                        + ".hasToString(\"[Optional[c], Optional.empty, 2]\");");
        assertThat(project.sources().get("constants/A.java")).containsOnlyOnce("new Extras())");
    }
}
