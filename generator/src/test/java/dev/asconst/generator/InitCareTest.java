package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where init could do harm: with secrets, with an option that reaches other fields, and with rows that repeat. */
class InitCareTest extends InProject {
    private String said;

    private Compiled init(String name, String data) {
        Result result = project.file(name, data).init(name);
        assertThat(project.report(result)).isEmpty();
        said = result.summary() + "\n" + Project.read(project.in().resolve("a.yaml"));
        return project.compileQuietly(project.generate());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "api_key,owner\nhunter2,Ann Lee\nhunter3,Bob Ray",
                "id,pin_secret\n1,hunter\n2,bravo",
                "password\nhunter2\nhunter3",
                "id,url\n1,https://u:hunter@h/x\n2,https://u:x@h/y",
                "id,password\na,7777.50\nb,1.5"
            })
    void aSecretIsNeverRepeated(String data) {
        init("d.csv", data);

        assertThat(said)
                .contains("may be secret")
                .doesNotContainIgnoringCase("hunter")
                .doesNotContain("7777");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            code,name,/E1,Disk full,retry/E2,Not found,/E3,Timeout,retry | [code, name, column3]
            id,name,/a,Alpha,/b,Beta,SCD/c,Gamma,                        | [id, name, column3]
            fruit,,shop/pear,green,Ray/plum,blue,Lee/fig,red,Lee         | [fruit, column2, shop]
            id,label,,/name,Your name,a,b/age,Your age,c,d/sex,Sex,e,f   | [id, label, column3, column4]
            code,/a,Alpha/b,Beta/c,Gamma                                 | [code, column2]
            Errors/code,name,/a,Alpha,x/b,Beta,y/c,Gamma,z               | [code, name, column3]
            E1,Disk full/E2,Not found/E17,Timeout                        | [column1, column2]
            """)
    void theFirstRowIsNeverTakenForTheHeader(String data, String columns) {
        init("d.csv", data.replace('/', '\n')).check("assertThat(A.all()).hasSize(3);");

        assertThat(said).contains("columns: " + columns);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Item,,Price/fruit,colour,eur/pear,green,2/plum,blue,3",
                "Item,,Where/fruit name,colour,shop/pear,green,Ray/plum,blue,Lee",
                "Made by,Ann//fruit,colour,shop/pear,green,Ray/plum,blue,Lee",
                "Our fruit,,/fruit,colour,shop/pear,green,Ray/plum,blue,Lee"
            })
    void aLineOfGroupsOrATitleIsPassedOver(String data) {
        init("d.csv", data.replace('/', '\n'))
                .check("assertThat(A.all()).containsExactly(A.PEAR, A.PLUM);"
                        + "assertThat(A.PEAR.colour()).isEqualTo(\"green\");");

        assertThat(said).contains("names the columns, and is not a row");
    }

    @Test
    void aDecimalCommaNamesEachFieldThatItChangesAndSparesAVersion() {
        init("d.csv", "id;price;stock;ver\nx;1,50;1.200;1.100\ny;2,25;7;2.200")
                .check("assertThat(A.X.stock() + \" \" + A.X.ver()).isEqualTo(\"1200 1.100\");");

        assertThat(said).contains("1,50 in \"price\" as 1.50 and 1.200 in \"stock\" as 1200");
    }

    @Test
    void aBlankAmongNumbersIsEmptyAndAnNAloneIsNoBoolean() {
        init(
                        "d.json",
                        "{\"a\": {\"n\": 1, \"h\": \"N\"}, \"b\": {\"n\": \"\", \"h\": "
                                + "\"N\"},\n\"c\": {\"n\": 5, \"h\": \"N\"}}")
                .check("assertThat(A.C.n().get() + 1 + A.B.h() + A.B.n()).isEqualTo(\"6NOptional.empty\");");

        assertThat(said).doesNotContain("format:");
    }

    @Test
    void aSpaceThatIsASeparatorIsNotMadeEmpty() {
        init("d.yml", "a: {sep: ' ', n: 1}\nb: {sep: \"\\_\", n: \"\\_\"}\nc: {sep: ',', n: 2}\nd: {sep: ',', n: 3}")
                .check("assertThat(A.A.sep() + A.B.sep()).isEqualTo(\" \\u00a0\");");
    }

    @Test
    void aCodeThatRepeatsByExceptionStaysTheKey() {
        init(
                        "d.csv",
                        IntStream.range(0, 60)
                                .mapToObj(n -> n + ","
                                        + (n == 3 || n == 4
                                                ? ""
                                                : "Word" + (char) ('a' + n % 26) + (char) ('a' + n / 26))
                                        + "\n")
                                .collect(Collectors.joining("", "number,word\n", "7,Again\n")))
                .check("assertThat(A.all()).hasSize(60).contains(A.fromNumber(3), A.WORDHA);");

        assertThat(said).contains("1 row whose number an earlier row has", "{number: 7, word: Again}");
    }

    @Test
    void aSentenceThatMustBeTheKeyIsNotTheName() {
        init("d.csv", """
        tag,text
        use,You may use this in private and in any way
        copy,You may copy this as often as you would like
        use,You may use the patents of all who wrote this
        """).check("assertThat(A.all()).containsExactly(A.USE, A.COPY, A.USE_2);");
    }

    @Test
    void rowsThatEndEarlyByHabitAreFilledAndCounted() {
        init("d.csv", "id,n,until\na,1\nb,n/a\nc,3\nd,4,2020-01-01")
                .check("assertThat(A.D.until() + \" \" + A.B.n() + "
                        + "A.A.until()).isEqualTo(\"Optional[2020-01-01] \" + \"Optional.empty\".repeat(2));");

        assertThat(said).contains("3 rows end early", "empty: [n/a, \"\"]");
    }

    @Test
    void numbersBesideListsOfTextKeepTheirTypes() {
        init("d.yml", "a: {v: 80}\nb: {v: [x, y]}").check("assertThat(A.A.v()).isEqualTo(80);");
    }

    @Test
    void ofTablesThatCannotBeJoinedOneIsTakenAndTheOtherNamed() {
        String rows = IntStream.range(0, 10).mapToObj(n -> "{id: r" + n + "}").collect(Collectors.joining(", "));
        init("d.yml", "old: [" + rows + "]\nnow: [" + rows + ", {id: more}]").check("assertThat(A.all()).hasSize(11);");

        assertThat(said).contains("not part of this table: old");
    }

    @Test
    void theClassesOfALargeSetHaveNamesInAscii() {
        project.file(
                "d.csv",
                IntStream.range(0, 2001)
                        .mapToObj(n -> "row" + n + "\n")
                        .collect(Collectors.joining("", "id\n", "ohm Ω\n")));

        assertThat(project.init("d.csv").problems()).isEmpty();
        assertThat(project.in().resolve("a.yaml"))
                .content(StandardCharsets.UTF_8)
                .contains("{\"ohm Ω\": OHM}");
    }

    @Test
    void rulesThatOnlyAPatternTellsApartStayAList() {
        init("d.yml", """
        lower: true
        rules:
        - {pattern: "a<type=(.+)><>Value", name: x}
        - {pattern: "b<type=(.+)><>Count", name: x}
        - {pattern: "c<type=(.*)><>Count", name: x}
        """)
                .check("assertThat(A.LOWER + A.RULES.get(2).pattern()).isEqualTo(\"truec<type=(.*)><>Count\");");
    }

    @Test
    void rowsAreFoundInAListOfOneSection() {
        init("d.yml", "groups:\n- {id: g, rows: [{id: a, n: 1}, {id: b, n: 2}, {id: c, n: 3}]}")
                .check("assertThat(A.all()).containsExactly(A.A, A.B, A.C);");

        assertThat(said).contains("groups.*.rows", "not part of this table: groups.0.id");
    }

    @Test
    void aReasonSaysSoIfTheKeyGivesNoName() {
        init("d.csv", "sign,text\n😀,grinning face\n😃,big smile")
                .check("assertThat(A.all()).containsExactly(A.GRINNING_FACE, A.BIG_SMILE);");

        assertThat(said).contains("where the key would give no name.");
    }

    @Test
    void aFooterIsKeptAndPointedOut() {
        init("d.csv", "id,label,n\na,Apple,2\nb,Bean,3\nTotal,,5").check("assertThat(A.all()).hasSize(3);");

        assertThat(said).contains("may be a footer", "# $except: {id: Total}");
    }

    @Test
    void aFewBranchesThatLookAlikeDoNotMakeATable() {
        init(
                        "d.yml",
                        "errors: {a: x, b: y, c: z, d: w, size: {arg: {default: s}}, range: "
                                + "{arg: {default: r}, v: {default: t}}}")
                .check("assertThat(A.Errors.A).isEqualTo(\"x\");");
    }

    @Test
    void aTypeThatAnotherDefinitionGivesIsRefused() {
        project.file("other.yaml", "{$name: A, $members: [x]}").file("d.csv", "id\nx");

        assertThat(project.report(project.init("d.csv"))).contains("other.yaml: error", "that name already");
    }

    @Test
    void theNearestDefinitionHidesNoFault() {
        project.file("d.csv", "id,day,n\na,2020-01-01,1\nb,2020-01-02");

        assertThat(project.report(project.init("d.csv")))
                .contains("this row has 2 cells", "empty: ['']", "$key: id")
                .doesNotContain("string");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:mysql://h/d?user=u&password=p",
                "jdbc:mysql://h/d?password=p",
                "jdbc:sqlserver://h;password=p"
            })
    void aPasswordAnywhereInAUrlIsPointedOut(String url) {
        assertThat(project.file("d.yml", "port: 1\nsource: " + url)
                        .init("d.yml")
                        .summary())
                .contains("source may be secret");
    }

    @Test
    void aYearOfTwoDigitsIsNeverSure() {
        project.file("d.csv", "id,since\na,25.11.21\nb,26.12.22\nc,27.01.23").init("d.csv");

        project.compileQuietly(project.generate()).check("assertThat((Object) A.A.since()).isEqualTo(\"25.11.21\");");
        assertThat(Project.read(project.in().resolve("a.yaml"))).contains("dd.MM.yy");
    }
}
