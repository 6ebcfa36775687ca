package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where init could do harm: with secrets, with an option that reaches other fields, and with rows that repeat. */
class InitSecretsAndHeadersTest extends InProject {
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
    void aNumberThatCouldBeTwoStaysAProblemAndEitherLineSettlesIt() {
        assertThat(project.report(
                        project.file("d.csv", "id;lat\nx;48.137\ny;52.520").init("d.csv")))
                .contains("d.csv:2:3: error");
        String written = Project.read(project.in().resolve("a.yaml"));
        for (String mark : List.of(",", ".")) {
            project.file("a.yaml", written.replace("#   decimal: '" + mark, "  decimal: '" + mark))
                    .compile()
                    .check("assertThat(\"\" + A.X.lat()).isEqualTo(\"" + (mark.equals(".") ? "48.137" : "48137")
                            + "\");");
        }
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

        assertThat(said).contains("3 rows end early", "empty: [\"\"]");
    }

    @Test
    void ofTablesThatCannotBeJoinedOneIsTakenAndTheOtherNamed() {
        String rows = IntStream.range(0, 10).mapToObj(n -> "{id: r" + n + "}").collect(Collectors.joining(", "));
        init("d.yml", "old: [" + rows + "]\nnow: [" + rows + ", {id: more}]").check("assertThat(A.all()).hasSize(11);");

        assertThat(said).contains("not part of this table: old");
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
    void theDefinitionIsWrittenThoughAProblemRemains() {
        Result result =
                project.file("d.csv", "id,day,n\na,2020-01-01,1\nb,2020-01-02").init("d.csv");
        assertThat(result.succeeded()).isFalse();
        assertThat(project.report(result)).contains("this row has 2 cells", "empty: ['']");
        assertThat(project.in().resolve("a.yaml"))
                .content()
                .contains("$key: id")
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
