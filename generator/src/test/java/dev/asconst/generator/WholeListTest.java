package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** $shape: list. */
class WholeListTest extends InProject {
    private static final String RATES = "from,to,rate\nEUR,NOK,11.50\nEUR,SEK,\nUSD,NOK,10.25\nUSD,SEK,9.75\n";

    @Test
    void aTableWithNoKeyIsAListOfRecordsThatTheRowDirectivesShape() {
        project.file("rates.csv", RATES).file("a.yaml", """
                $from: rates.csv
                $shape: list
                $except: {from: USD, to: SEK}
                $defaults: {rate: 1}
                $types: {items.rate: decimal}
                $names: {items: RATES}
                """);

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("""
                assertThat(A.RATES).extracting(rate -> rate.from() + rate.to() + rate.rate())
                        .containsExactly("EURNOK11.50", "EURSEK1", "USDNOK10.25");
                """);
    }

    @ParameterizedTest
    @CsvSource({"holder, A.ITEMS", "enum, A.ITEMS.value()", "sealed, A.ITEMS.value()"})
    void itWorksInEveryStyle(String style, String list) {
        project.file("a.yaml", "$style: " + style + "\n$shape: list\n$members: [[a, b], [a, b], [c]]");

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("assertThat(" + list + ".toString()).isEqualTo(\"[[a, b], [a, b], [c]]\");");
    }

    @Test
    void sectionsAreJoinedAndALaterLayerTakesTheListsPlace() {
        project.file("d.yml", "x: [{n: 1}]\ny: [{n: 1}, {n: 2}]")
                .file("a.yaml", "$from: d.yml\n$select: '*'\n$shape: list")
                .file("low.json", "[1, 2]")
                .file("b.yaml", "$from: low.json\n$shape: list\n$members: [3, 3]");

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("""
                assertThat(A.ITEMS).extracting(item -> item.n()).containsExactly(1, 1, 2);
                assertThat(B.ITEMS).containsExactly(3, 3);
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $members: {a: 1}                    | a.yaml:1:1: error: $shape: list keeps a list whole, and this data is a
            $key: n~$members: [{n: 1}]          | a.yaml:2:1: error: $key needs rows with keys
            $nameFrom: n~$members: [{n: a}]     | a.yaml:2:1: error: $nameFrom needs rows with keys
            $except: [n]~$members: [{n: 1, m: 2}] | error: $except lists paths
            $from: d.json~items.0.n: 5          | a.yaml:3:1: error: under $shape: list each layer is a whole list
            $from: d.json~$where: {key: a}      | a.yaml:3:10: error: $where asks for a row's key
            $from: d.json~$except: {key: a}     | a.yaml:3:11: error: $except asks for a row's key
            $from: d.json~$style: enum~$lookup: n | a.yaml:4:10: error: $lookup needs rows that are members
            """)
    void whatNeedsMembersIsRefused(String lines, String message) {
        if (lines.contains("d.json")) {
            project.file("d.json", "[{\"n\": 1}, {\"n\": 2}]");
        }
        project.file("a.yaml", "$shape: list\n" + lines.replace('~', '\n'));

        assertThat(project.report(project.generate())).contains(message);
    }
}
