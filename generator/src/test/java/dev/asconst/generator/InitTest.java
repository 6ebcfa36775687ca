package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What init decides. Each definition is generated from, and its code is run. */
class InitTest extends InProject {
    private String summary = "";

    private Compiled init(String name, String data) {
        return init(name, data.getBytes(StandardCharsets.UTF_8));
    }

    private Compiled init(String name, byte[] data) {
        Result result = project.file(name, data).init(name);
        assertThat(project.report(result)).isEmpty();
        summary = result.summary();
        assertThat(definition().lines()).allMatch(line -> line.contains("# "));
        assertThat(project.in().resolve(name)).hasBinaryContent(data);
        return project.compileQuietly(project.generate());
    }

    private String definition() {
        return Project.read(project.in().resolve("a.yaml"));
    }

    private Compiled switchedOn() {
        return project.compileQuietly(
                project.file("a.yaml", definition().replaceAll("(?m)^# ", "")).generate());
    }

    @Test
    void aRegistryLosesItsFillersAndIsNamedAfterItsTexts() {
        init("d.csv", """
        Nr,Meaning,Source
        0,Reserved,x
        1,Echo Reply,x
        2-7,Unassigned,
        8,Echo,y
        9,Echo,y
        10,,y
        11,Timed out,y
        12,Redirect,y
        13,Trace,y
        20-29,,
        """).check("""
        assertThat(A.all()).containsExactly(
            A.ECHO_REPLY, A.ECHO, A.ECHO_9, A.UNNAMED_10, A.TIMED_OUT, A.REDIRECT, A.TRACE);
        assertThat(A.fromNr(11)).isSameAs(A.TIMED_OUT);
        """);
        assertThat(summary)
                .contains(
                        "7 members",
                        "A.fromKey(\"1\")",
                        "2 rows whose Meaning is Reserved, Unassigned",
                        "1 row whose Nr is 20-29");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name\n1,Free\n2,Reserved\n3,Sold",
                "id,state\n1,reserved\n2,reserved\n3,free\n4,free\n5,sold",
                "id,ages\n1,5\n2,6\n3,7-12",
                "id,state\n1,Reserved\n2,Free\n3,Reserved\n4,Sold",
                "age,label\n0,Infant\n1-12,Child\n18,Adult"
            })
    void aRowThatOnlyLooksLikeAFillerStays(String data) {
        init("d.csv", data).check("assertThat(A.all()).hasSize(" + (data.lines().count() - 1) + ");");
    }

    @Test
    void aSpreadsheetIsReadAsItWasSaved() {
        init("d.csv", """
        Preise;;Stand;
        Ware;Preis;Seit;Aktiv
        Käse;1.001,50;25.11.2022;Y
        Öl;n/a;04.03.2021;N
        """).check("""
        assertThat(A.KÄSE.preis()).contains(new BigDecimal("1001.50"));
        assertThat(A.ÖL.preis()).isEmpty();
        assertThat(A.ÖL.seit()).isEqualTo(LocalDate.of(2021, 3, 4));
        assertThat(A.ÖL.aktiv()).isFalse();
        """);
        assertThat(summary).contains("1 line above the header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop_pt_BR.properties", "shop-messages.properties", "Bundle.properties"})
    void aFileThatIsNamedAsABundleIsNoConfiguration(String name) {
        init(name, "save=Salvar\nview=3d\n").check("assertThat(A.VIEW).isEqualTo(\"3d\");");
    }

    @Test
    void remarksAndARepeatedHeaderAreNoRows() {
        init("d.tsv", "# Zones, by country\n#\n#code\tzone\nAD\tAndorra\n#code\tzone\nAE\tDubai\n")
                .check("assertThat(A.all()).containsExactly(A.AD, A.AE);");
        assertThat(summary).contains("2 lines above the header");
    }

    @Test
    void aDateThatCouldBeTwoDaysStaysTextUntilItIsSwitchedOn() {
        init("d.csv", "id,due\na,01/02/2021\nb,03/04/2021").check("assertThat(A.A.due()).isEqualTo(\"01/02/2021\");");

        assertThat(definition()).contains("could also be dd/MM/yyyy");
        switchedOn().check("assertThat(A.A.due()).isEqualTo(LocalDate.of(2021, 1, 2));");
    }

    @Test
    void aMarkForEmptyThatIsAlsoACodeEmptiesOnlyANumber() {
        init("d.csv", "name,iso,area\nNamibia,NA,824\nNauru,NR,NA\nNorway,NO,385")
                .check("""
        assertThat(A.fromKey("NA").getName()).isEqualTo("Namibia");
        assertThat(A.NR.area()).isEmpty();
        """);
    }

    @Test
    void numbersKeepTheirSpelling() {
        init(
                        "d.yml",
                        "a: {version: 1.10, price: 2.50, dial: +49, at: [1.0e3, 2.10, ~]}\nb: "
                                + "{version: 1.9, price: 3, dial: +1, at: []}")
                .check("""
        assertThat("" + A.A.version() + A.A.price() + A.A.dial()).isEqualTo("1.102.50+49");
        assertThat(A.A.price()).isInstanceOf(BigDecimal.class);
        """);
    }

    @Test
    void codesGetLookupsAndAmountsDoNot() {
        init("d.json", """
        {"count": 3, "result": [{"title": "New Zealand", "two": "NZ", "three": "NZL", "people": 5},
          {"title": "Chad", "two": "TD", "three": "TCD", "people": 18},
          {"title": "Peru", "two": "PE", "three": "PER", "people": 34}]}
        """)
                .check("assertThat(A.fromThree(\"TCD\")).isSameAs(A.TD);")
                .refuses("A.fromPeople(5);", "cannot find symbol");
        assertThat(summary).contains("this table: count");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {v: 1, a: {title: T, x: {n: 1}, y: {n: 2}}, b: {z: {n: 3}}}                       | [a.x, a.y, b.z]
        {a: [{id: x, n: 1}, {id: y, n: 2}], b: [{id: z, n: 3}]}                           | [x, y, z]
        [{t: A, all: [{id: x, n: 1}, {id: y, n: 2}]}, {t: B, all: [{id: z, n: 3}]}]       | [x, y, z]
        {en: {ok: {t: a}, no: {t: b}}, de: {ok: {t: c}, no: {t: d}}}                      | [en, de]
        {colours: [red, green, blue]}                                                     | [red, green, blue]
        {NO: [nb, nn], SE: [sv], AQ: []}                                                   | [NO, SE, AQ]
        """)
    void rowsAreFoundWhereverTheyAre(String data, String keys) {
        init("d.yml", data).check("assertThat(A.all()).hasToString(\"" + keys + "\");");
    }

    @Test
    void numbersAreNamedAfterTheirValues() {
        init("d.yml", "200: OK\n404: Not Found\n410: Gone")
                .check("assertThat(A.fromKey(\"404\")).isSameAs(A.NOT_FOUND);");
    }

    @Test
    void keysThatAreDataMakeAMap() {
        init("d.yml", "a: {p: {s1: 1, s2: 2}}\nb: {p: {t1: 1, t2: 2}}\nc: {p: {u1: 1, u2: 2}}")
                .check("assertThat(A.B.p()).containsEntry(\"t2\", 2);");
    }

    @Test
    void rowsThatNoFieldTellsApartAreAllKept() {
        init("d.csv", "land,code,title\nItaly,EUR,Euro\nSpain,EUR,Euro\nSpain,CHF,Franc\nItaly,USD,Dollar\nChad,,None")
                .check("assertThat(A.ITEMS).hasSize(5);");
    }

    @Test
    void aConfigurationIsAHolderWhoseSecretsArePointedOut() {
        init("d.yml", """
        db: {dbPassword: hunter2, url: 'pg://me:hunter2@host/db', pool: 5, wait: 30s}
        web: {token: '${TOKEN:x}', max-age: 1}
        ---
        db: {pool: 9}
        """).check("assertThat(A.Db.POOL + A.Web.MAX_AGE).isEqualTo(6);");

        assertThat(summary)
                .contains("db.dbPassword, db.url, web.token may be secret", "1 other document", "30s as PT30S")
                .doesNotContain("hunter2");
        assertThat(definition())
                .contains("$config: true", "$expand: false", "# $except: [db.dbPassword, db.url, web.token]")
                .doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"2000, enum", "2001, sealed", "6500, sealed", "6501, holder"})
    void theStyleSuitsTheNumberOfRows(int rows, String style) {
        project.file(
                "d.csv",
                IntStream.range(0, rows)
                        .mapToObj(n -> "row" + n + ",1\n")
                        .collect(Collectors.joining("", "id,n\n", "")));

        assertThat(project.init("d.csv").problems()).isEmpty();
        assertThat(definition()).contains("$style: " + style);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        d.csv  | ''                        | this file has no data
        d.csv  | a,b                       | this file has no data
        d.xlsx | PK\\3\\4\\0\\0\\0\\0\\0   | init reads only data
        d.csv  | 1,One\\n2,Two,x\\n3,Three | d.csv:1:1: error: the file seems to have no header
        d.java | enum A { B }              | for Java source
        d.yml  | $style: enum\\na:         | a definition already
        d.json | {"a": [1 2], "b": 2}      | d.json:1:
        """)
    void whatStandsInTheWayIsSaidAndNothingIsWritten(String name, String data, String said) {
        Result result = project.file(name, data.translateEscapes()).init(name);

        assertThat(project.report(result)).contains(said, "fix: ");
        assertThat(result.succeeded()).isFalse();
        assertThat(project.in().resolve("a.yaml")).doesNotExist();
    }

    @Test
    void nothingIsOverwrittenAndAMissingFileIsOneError() {
        assertThat(project.init("d.csv").problems()).singleElement().asString().contains("there is no such file");

        project.file("d.csv", "id\nx").file("a.yaml", "[mine]");
        assertThat(project.init("d.csv").problems()).singleElement().asString().contains("exists already");
        assertThat(definition()).isEqualTo("[mine]");
    }

    @ParameterizedTest
    @CsvSource({
        "'', my-codes.yaml, MyCodes",
        "HttpStatus, http-status.yaml, HttpStatus",
        "HTTPStatus, http-status.yaml, HTTPStatus",
        "http-status, http-status.yaml, HttpStatus"
    })
    void theNameGivesTheFileAndTheType(String name, String file, String type) {
        project.file("My Codes.yml", "[x, y]");

        Result result = Asconst.init(
                Request.builder(List.of(project.in().resolve("My Codes.yml")), project.in())
                        .build(),
                name);

        assertThat(result.changed()).containsExactly(project.in().resolve(file));
        project.compileQuietly(project.generate()).check("assertThat(" + type + ".all()).hasSize(2);");
        assertThat(project.sources()).hasSize(1);
    }
}
