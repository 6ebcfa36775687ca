package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV, properties and JSON as people save them, and the directives that shape their rows. */
class TablesTest extends InProject {
    private static final String CLEAN = "id,label,n\nbolt,\"Größe, \"\"M4\"\"\",1\nnut,NA,\n";
    private static final String DEFINITION = "$from: parts.csv\n$key: id\n";

    static Stream<Arguments> savedOtherwise() {
        return Stream.of(
                Arguments.of("\ufeff" + CLEAN, "UTF-8"),
                Arguments.of("\ufeff" + CLEAN.replace(",", "\t").replace("e\t", "e,"), "UTF-16LE"),
                Arguments.of(CLEAN.replace("\n", "\r\n").strip(), "UTF-8"),
                Arguments.of(CLEAN.replace(",", ";").replace("e;", "e,"), "UTF-8"),
                Arguments.of("sep=|\n" + CLEAN.replace(",", "|").replace("e|", "e,"), "UTF-8"),
                Arguments.of("\n" + CLEAN.replace("\n", "\n,,\n\n"), "UTF-8"),
                Arguments.of(CLEAN.replace("\n", ",,\n"), "UTF-8"),
                Arguments.of(CLEAN.replace("1\n", "1,\n").replace("NA,", "NA,,"), "UTF-8"),
                Arguments.of(CLEAN.replace(",", " , ").replace("e , ", "e,"), "UTF-8"),
                Arguments.of("Parts,,\n" + CLEAN, "UTF-8"),
                Arguments.of("Parts; all, in stock\n\n" + CLEAN, "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void howATableIsSavedMakesNoDifference(String text, String encoding) {
        project.file("part.yaml", DEFINITION).file("parts.csv", text.getBytes(Charset.forName(encoding)));

        project.compileQuietly(project.generate()).check("""
                assertThat(Part.all()).extracting(part -> List.of(part.id(), part.label(), part.n()))
                        .containsExactly(List.of("bolt", "Größe, \\"M4\\"", Optional.of(1)), List.of("nut", "NA",
                            Optional.empty()));
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,n,n\\na,1,2                | 1:6 | the column "n" twice
            id,,n\\na,x,2                 | 1:4 | column 2 has values, and its header is empty
            id,n\\na,1\\nb,1,50            | 3:5 | has 3 cells, and the header has 2
            id,n,m\\na,1,\\nb,1,50,        | 3:8 | has 4 cells
            id,n\\na,"1\\nb,2              | 2:3 | quote is not closed
            id,n\\na,"1\\nb,"2"            | 2:3 | quote is not closed
            id;n\\na;1,500                 | 2:3 | decimal: ','
            id,n\\nü,1                    | 2:1 | windows-1252
            """)
    void whatCannotBeReadNamesItsCause(String text, String place, String said) {
        project.file("part.yaml", DEFINITION + "$types: {n: decimal}")
                .file("parts.csv", text.replace("\\n", "\n").getBytes(Charset.forName("windows-1252")));

        assertThat(project.report(project.generate()))
                .startsWith("parts.csv:" + place + ": error")
                .contains(said);
    }

    @Test
    void eachFixLeadsOnFromAFileThatNothingNamesToAWorkingDefinition() {
        project.file(
                "money.csv", "Country,Code,Name\nNorway,NOK,Krone\nSvalbard,NOK,Krone\nAntarctica,,\nNorway,EUR,Euro");
        String definition = "";
        for (String line : List.of("$from: money.csv", "$key: Code", "$except: {Code: ~}", "$fields: [Code, Name]")) {
            assertThat(project.generate().problems()).as(line).anyMatch(problem -> problem.cure()
                    .contains(line.substring(0, line.indexOf(':'))));
            definition += line + "\n";
            project.file("money.yaml", definition);
        }
        project.compileQuietly(project.generate())
                .check("assertThat(Money.all()).extracting(Money::getName).containsExactly(\"Krone\", \"Euro\");");
    }

    @ForMembers
    void rowsAreFilteredNarrowedAndFilledInThatOrder(Style style) {
        project.file("row.yaml", """
                $where: {tags: [x, ~], key: [a, b, c]}
                $except: {n: 2, m: 2}
                $fields: [m, n]
                $defaults: {m: 0}
                a: {n: 1, tags: [x, y]}
                b: {n: 2, m: 2}
                c: {n: 2, m: 3}
                d: {n: 4, tags: [y]}
                """);
        project.compileQuietly(project.generate(style))
                .check("int m = Row.A.m(); assertThat(Row.all()).extracting(Row::m).containsExactly(0, 3);")
                .refuses("Row.A.tags();", "cannot find symbol");
        assertThat(project.sources().get("constants/Row.java")).containsSubsequence("int m()", "int n()");
    }

    @Test
    void aHolderTakesItsRowsNamesFromAField() {
        project.file("code.yaml", "$nameFrom: name\n$splitCase: false\n4: {name: IPv4, headerSize: 20}")
                .compile()
                .check("assertThat(Code.Ipv4.HEADER_SIZE).isEqualTo(20);");
    }

    @ForMembers
    void aSharedCodeFindsTheMemberThatIsNotDeprecated(Style style) {
        String old = IntStream.range(0, 150)
                .mapToObj(n -> "new%d: {code: %<d}\nold%<d: {code: %<d, $deprecated: true}\n".formatted(n))
                .collect(Collectors.joining());
        project.file("few.yaml", "$lookup: [code]\nnew: {code: 1}\nold: {code: 1, $deprecated: true}")
                .file("many.yaml", "$lookup: [code]\n" + old)
                .compile(style)
                .check("assertThat(Few.fromCode(1) + \" \" + Many.fromCode(149)).isEqualTo(\"new new149\");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $where: {lable: x}              | did you mean label?
            $where: {label: na}             | did you mean NA?
            $except: {id: nutt}             | did you mean nut?
            $fields: [label]                | $key needs the field "id", which $fields drops
            $defaults: {m: 0}               | which no row has
            $nameFrom: n                    | $names: {nut: NUT}
            """)
    void aDirectiveThatMatchesNothingSaysSo(String directive, String said) {
        project.file("parts.csv", CLEAN).file("part.yaml", DEFINITION + directive);

        assertThat(project.report(project.generate())).contains(": error: ", said);
    }

    @Test
    void exceptDropsASingleValueAmongTheRowsAndAnotherIsAnError() {
        project.file("d.yml", "version: 2\nash: {n: 1}\nelm: {n: 2}")
                .file("a.yaml", "$from: d.yml\n$style: enum\n$except: {key: version}");

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("assertThat(A.all()).extracting(A::n).containsExactly(1, 2);");

        project.file("d.yml", "version: 2\nash: {n: 1}\nyear: 2020");
        assertThat(project.report(project.generate())).contains("$except works only on rows", "d.yml:3:7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"$where: {key: [x, y]}", "$fields: [n]", "$shape: table"})
    void theFixForASingleValueAmongTheRowsWorksBesideAFieldCalledKey(String line) {
        String definition = "$from: d.yml\n$style: enum\n" + line;
        project.file(
                        "d.yml",
                        "version: 2\nash: {n: 1, key: x}\nelm: {n: 2, key: y}"
                                + (line.startsWith("$where") ? "\nfir: {n: 3, key: z}" : ""))
                .file("a.yaml", definition);
        assertThat(project.report(project.generate())).contains("$except: {key: version}");

        project.file("a.yaml", definition + "\n$except: {key: version}");

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("assertThat(A.all()).extracting(A::n).containsExactly(1, 2);");
    }

    @Test
    void aCodeWithALeadingZeroIsNoPaddedNumber() {
        project.file("d.csv", "id,zip\nash,01234\nelm,56789").file("a.yaml", "$from: d.csv\n$key: id");

        assertThat(project.report(project.generate())).isEmpty();
        project.compile().check("assertThat(A.ASH.zip()).isEqualTo(\"01234\");");
    }

    @Test
    void noFilterIsOfferedForNamesInsideAField() {
        project.file("a.yaml", "$nameFrom: t.en\na: {t: {en: Red}}\nb: {t: {en: Red}}");

        assertThat(project.report(project.generate()))
                .contains("add $names: {b: RED_2}")
                .doesNotContain("$except");
    }

    @Test
    void propertiesHaveTypesCommentsAndPlaces() {
        project.file(
                        "app.PROPERTIES",
                        "# Not about it.\n\n! The port.\nport = 80\nnone=null\nempty\nzip: 004\ntext=a\\\n   é")
                .file("app.yaml", "$from: app.PROPERTIES");

        project.compile().check("assertThat(App.all()).containsExactly(80, \"null\", \"\", \"004\", \"aé\");");
        assertThat(project.report(project.file("app.yaml", "$from: app.PROPERTIES\n$types: {zip: date}")
                        .generate()))
                .contains("app.PROPERTIES:7:6: error");
        project.file("app.PROPERTIES", "# Not about it.\n\n! The port.\nport = 80")
                .file("app.yaml", "$from: app.PROPERTIES")
                .generate();
        assertThat(project.sources().get("constants/App.java"))
                .contains("/** The port. */")
                .doesNotContain("Not about");
    }

    @Test
    void jsonMayHaveTabsAnywhere() {
        project.file("a.json", "\t{\n\t\"url\":\t\"http://x\\/y\",\n\t\t\"n\"\t: [\t1\t]\n}")
                .file("a.yaml", "$from: a.json")
                .compile()
                .check("assertThat(A.asMap()).hasToString(\"{url=http://x/y, n=[1]}\");");
    }

    @Test
    void rowsThatShareANameAreOneErrorWithALineThatDropsThem() {
        project.file("parts.csv", "id,label\n1,OK\n2,(Unused)\n3,(Unused)\n4,(Unused)")
                .file("part.yaml", DEFINITION + "$nameFrom: label\n");
        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains("3 rows have", "to drop 3 rows, add $except: {label: [\"(Unused)\"]}");

        project.file("part.yaml", DEFINITION + "$nameFrom: label\n$except: {label: [\"(Unused)\"]}")
                .compile()
                .check("assertThat(Part.all()).containsExactly(Part.OK);");
    }

    @Test
    void theNamesThatAFixOffersAreFree() {
        project.file("parts.csv", "id,label\n1,Air\n2,Air\n3,Air\n4,Air\n5,Air 3")
                .file("part.yaml", DEFINITION + "$nameFrom: label\n$names: {2: AIR_2}");
        assertThat(project.report(project.generate())).contains("add $names: {3: AIR_4, 4: AIR_5};");

        project.file("part.yaml", DEFINITION + "$nameFrom: label\n$names: {2: AIR_2, 3: AIR_4, 4: AIR_5}")
                .compile()
                .check("assertThat(Part.all()).hasSize(5).contains(Part.AIR, Part.AIR_3, Part.AIR_5);");
    }

    @Test
    void aHeaderBelowATitleMayHaveNumbers() {
        project.file("parts.csv", "Sales\nid,2023,2024\nbolt,1,2")
                .file("part.yaml", DEFINITION)
                .compile()
                .check("assertThat(Part.BOLT._2024()).isEqualTo(2);");
    }

    @Test
    void theSeparatorThatDividesEveryRowAlikeWins() {
        project.file("parts.csv", "id;note\na\tb;\"two\nlines\tand a tab\"").file("part.yaml", DEFINITION);

        project.compileQuietly(project.generate())
                .check("assertThat(Part.A_B.note()).isEqualTo(\"two\\nlines\\tand a tab\");");
    }

    @Test
    void aFileThatNothingNamesIsPointedOutUnlessAnUnreadableDefinitionMightNameIt() {
        project.file("parts.csv", CLEAN).file("a.yaml", "{k: 1, k: 2}");
        assertThat(project.report(project.generate())).contains("written twice", "no definition names this file");
        assertThat(project.file("a.yaml", "$from: [parts.csv").generate().problems())
                .hasSize(1);
    }

    @Test
    void theDirectivesOfADataFileAreNeverChecked() {
        project.file("data.yml", "$from: [{file: x, opt: 1}]\n$stlye: a").file("app.yaml", "$from: data.yml");
        assertThat(project.dataOf("App")).hasToString("{$from=[{file=x, opt=1}], $stlye=a}");
    }
}
