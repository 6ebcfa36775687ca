package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a CSV's separator, header and cells are found. In the tables, / is a line break and > a tab. */
class CsvTest extends InProject {
    private void write(String name, String text) {
        project.file(name, text.replace('/', '\n').replace('>', '\t')).file("t.yaml", "$from: " + name + "\n$key: id");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id;a,b/x;p,q                    | {x={id=x, a,b=p,q}}
            id>a,b/x>p,q                    | {x={id=x, a,b=p,q}}
            id>a;b/x>1;5                    | {x={id=x, a;b=1;5}}
            id,a;b/x,1;5/y,2                | {x={id=x, a;b=1;5}, y={id=y, a;b=2}}
            id,a;b//x,1;5/y,2;6;7//         | {x={id=x, a;b=1;5}, y={id=y, a;b=2;6;7}}
            id;a,b,c/x;1,2,3//y;4,5         | {x={id=x, a,b,c=1,2,3}, y={id=y, a,b,c=4,5}}
            id/a;b/c/d                      | {a;b={id=a;b}, c={id=c}, d={id=d}}
            id/a;b                          | {a;b={id=a;b}}
            id/a;b/c;d/e/f                  | {a;b={id=a;b}, c;d={id=c;d}, e={id=e}, f={id=f}}
            "sep=:",,/id:a,b/x:p,q          | {x={id=x, a,b=p,q}}
            id,n/ "x" , " 1 " /"y",""       | {x={id=x, n=1}, y={id=y, n=null}}
            id,n/x,5" disk/y,"a""b""c"     | {x={id=x, n=5" disk}, y={id=y, n=a"b"c}}
            id,,n/x,,1                      | {x={id=x, n=1}}
            id,n,/x,1/y,2,                  | {x={id=x, n=1}, y={id=y, n=2}}
            id,n/x,1,,/y,2,,                | {x={id=x, n=1}, y={id=y, n=2}}
            id,n//x,y                       | {x={id=x, n=y}}
            id,2024/x,1                     | {x={id=x, 2024=1}}
            """)
    void theCellsAreThoseThatWereMeant(String text, String data) {
        write("t.csv", text);
        assertThat(project.dataOf("T")).hasToString(data);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parts/id;n/x;1",
                "Parts/All/id;n/x;1",
                "# Parts/#/id,n/#more/x,1/# The end",
                "id;n/# Padded;/x;1",
                "id,n/id,n/x,1/ID,N"
            })
    void titlesRemarksAndRepeatedHeadersAreSkipped(String text) {
        write("t.csv", text);
        assertThat(project.dataOf("T")).hasToString("{x={id=x, n=1}}");
    }

    @Test
    void aTitleOrARemarkMayHaveSeparatorsIfItIsNarrower() {
        for (String text : List.of("Parts,all//id,n,m/x,1,2", "# Parts, all/id,n,m/# a, b/x,1,2")) {
            write("t.csv", text);
            assertThat(project.dataOf("T")).hasToString("{x={id=x, n=1, m=2}}");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,1/b,2                  | 1:1 | header: none, columns: [column1, column2]
            a;1,5/b;22,25/c;3        | 1:1 | header: 1
            a,true/b,false           | 1:1 | header: 1
            Parts/a,1,2/b,3,4        | 2:1 | header: 2}; if it is a row, header: 1, columns
            ,city/no,Oslo/se,Lund    | 1:1 | header: 2}; else header: 1
            id,n,m/x,1,2/y           | 3:1 | empty: ['']
            id,n/#fff,1/#000         | 3:1 | the header has 2
            id,n/x,1/"# y"           | 3:1 | the header has 2
            id,n/x,1/# old, unused/# More | 3:1 | $except: {id: "# old"}
            # By me, today/id,n/x,y  | 1:1 | header: NUMBER
            """)
    void aLineThatMayBeARowIsNeverLost(String text, String place, String said) {
        project.file("t.csv", text.replace('/', '\n')).file("t.yaml", "$from: t.csv\n$shape: list");
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("t.csv:" + place + ": error", said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Fruit/sort,colour/fig,red   | $from: t.csv/$key: sort                                 | [fig]
            id,n/a,1/#fff/# Remark      | $from: {file: t.csv, empty: ['']}/$key: id              | [a, #fff]
            id,n/a,1/id,n/b,2           | $from: t.csv/$key: id/$except: {id: id}                 | [a, b]
            id,n/a,1/# Remark/b,2       | $from: t.csv/$key: id/$except: [{n: ~}, {id: b}]        | [a]
            id,n/a,1/Total              | $from: t.csv/$key: id/$except: {id: Total}              | [a]
            id,m,n/a,x,1/b,2            | $from: t.csv/$key: id/b: {m: y, n: 2}                   | [a, b]
            a,1/b,2                     | $from: {file: t.csv, header: 1}/$key: a                 | [b]
            #id,n/1,a/# note/#id,n/2,b  | $from: t.csv/$key: n                                    | [a, b]
            """)
    void theDefinitionSettlesWhatALineIs(String text, String definition, String keys) {
        project.file("t.csv", text.replace('/', '\n')).file("t.yaml", definition.replace('/', '\n'));
        assertThat(project.dataOf("T").keySet()).hasToString(keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "id,n/x,1                        | 1:1 | this quote is not closed
            id,n/x,"1"2/y,"3"4               | 2:3 | this quote is not closed
            id,n/x,1,2/y,3                   | 2:5 | this row has 3 cells, and the header has 2
            id,n/x,1,/y,3                    | 2:5 | this row has 3 cells, and the header has 2
            id,n/x,y,z                       | 2:5 | this row has 3 cells, and the header has 2
            id,n//x,1,5                      | 3:5 | this row has 3 cells, and the header has 2
            id,n,/x,1/y,2,3                  | 1:6 | column 3 has values, and its header is empty
            """)
    void aFaultIsOneErrorAtItsCell(String text, String place, String said) {
        write("t.csv", text);
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("t.csv:" + place + ": error", said);
    }

    @Test
    void aTsvFileOfOneColumnIsNotSplitAtAComma() {
        write("t.tsv", "id/a,b/c/d");
        assertThat(project.dataOf("T")).hasToString("{a,b={id=a,b}, c={id=c}, d={id=d}}");
    }

    @Test
    void aFileOfBlankRowsIsEmpty() {
        write("t.csv", ",,//  /");
        assertThat(project.report(project.generate())).startsWith("t.yaml:1:8: error: \"t.csv\" is empty");
    }

    @Test
    void aTitleHasFewerThanTenLines() {
        String rows =
                "id,n/" + IntStream.range(0, 12).mapToObj(n -> "x" + n + ",1/").collect(Collectors.joining());
        write("t.csv", "title/".repeat(9) + rows);
        assertThat(project.dataOf("T")).hasSize(12);
        write("t.csv", "title/".repeat(10) + rows);
        assertThat(project.report(project.generate())).contains("t.csv:11:4: error: 13 rows have more cells");
        write("t.csv", "# remark/".repeat(60) + rows.replace(',', ';'));
        assertThat(project.dataOf("T")).hasSize(12);
    }

    @Test
    void aTableIsLimitedByItsCellsAlsoWhereShortRowsLeaveThemOut() {
        String header = IntStream.range(0, 2000).mapToObj(n -> "c" + n).collect(Collectors.joining(",", "id,", "/"));
        write("t.csv", header + "x,1/".repeat(1300));
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("t.csv:1:1: error", "2.5 million cells");
        write("t.csv", "id,n/" + (",".repeat(9_999) + "/").repeat(260));
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("t.csv:251:1: error", "2.5 million cells");
    }

    @Test
    void aRowWithADecimalCommaIsNoHeaderBelowATitle() {
        write("t.csv", "id/1,5/2,5");
        assertThat(project.report(project.generate()))
                .contains("t.csv:2:3: error: this row has 2 cells")
                .doesNotContain("treated as a title");
    }

    @Test
    void theFileThatExcelKeepsBesideAnOpenOneIsPassedOver() {
        write("t.csv", "id/a");
        project.file("~$t.csv", new byte[] {5, 0, 0});
        assertThat(project.dataOf("T")).hasToString("{a={id=a}}");
    }

    @ForMembers
    void aHeaderAloneIsAFileWithNoRows(Style style) {
        write("t.csv", "id,n/,/");
        assertThat(project.generate(style).problems())
                .singleElement()
                .asString()
                .contains("t.csv:1:1: error: this file has no rows");
    }

    @Test
    void eachKindOfLineBreakInACellBecomesALineFeed() {
        write("t.csv", "id,n/a,\"1\r2\r/3\"");
        assertThat(project.dataOf("T")).hasToString("{a={id=a, n=1\n2\n3}}");
    }

    @Test
    void aSkippedLineIsNoRowThatAFilterLeaves() {
        project.file("t.csv", "id,n\na,1\n# note").file("t.yaml", "{$from: t.csv, $key: id, $except: {id: a}}");
        assertThat(project.report(project.generate())).contains("$except leaves none of the 1 row");
    }
}
