package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options columns and header: none, and the messages that lead to them. */
class ColumnsTest extends InProject {
    private String report(String csv, String options) {
        return project.report(project.file("t.csv", csv.replace('/', '\n'))
                .file("a.yaml", "$from: {file: t.csv" + options + "}\n$key: id")
                .generate(Style.ENUM));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,id,count/0,a,1/1,b,2      | , columns: [~, id, n]
            id,id,,/a,1,x,/b,2,y,      | , columns: [id, n, null]
            id,n/x,a,1/y,b,2           | , columns: [~, id, n]
            id,/a,1/b,2                | , columns: [id, n]
            a,1/b,2                    | , header: none, columns: [id, n]
            sep=;/a;1/b;2              | , header: None, columns: [id, n]
            Title/x,y/a,1/b,2          | , header: 2, columns: [id, n]
            """)
    void theyNameTheColumnsInOrder(String csv, String options) {
        assertThat(report(csv, options)).isEmpty();

        project.compile(Style.ENUM).check("""
                assertThat(A.all()).map(A::n).containsExactly(1, 2);
                assertThat(A.class.getDeclaredMethods()).noneMatch(method -> method.getName().startsWith("column"));
                """);
    }

    @Test
    void aDirectiveMayCallAColumnByItsPosition() {
        project.file("t.csv", "1,one,a,1.50,\n2,two,a,2.25,y\n3,three,a,1,y\n4,four,b,1,y")
                .file("a.yaml", """
                $from: {file: t.csv, header: none, columns: [id, title, group, price, note]}
                $where: {column3: a}
                $except: [{column1: 3}]
                $fields: [column1, column2, column3, column4, column5]
                $defaults: {column5: none}
                $key: column1
                $nameFrom: column2
                $lookup: [column1, {field: column2, name: column1}]
                $groupBy: column3
                $types: {column4: decimal}
                """);

        project.compile(Style.ENUM).check("""
                assertThat(A.all()).containsExactly(A.fromId(1), A.column1("two"));
                assertThat(A.ONE.price()).hasToString("1.50");
                assertThat(A.ONE.note()).isEqualTo("none");
                """);
    }

    @Test
    void aColumnThatIsCalledAfterAnotherPositionKeepsItsName() {
        project.file("t.csv", "a,x\nb,y")
                .file("a.yaml", "$from: {file: t.csv, header: none, columns: [id, column1]}\n$key: column1");

        project.compile(Style.ENUM).check("assertThat(A.X.id()).isEqualTo(\"a\");");
    }

    @Test
    void theDefinitionOfInitHoldsWhenItsColumnsAreRenamed() {
        project.file("d.csv", "7,metre,1.50\n8,hour,2.25\n9,gram,0.5").init("d.csv");
        String written = Project.read(project.in().resolve("a.yaml"));
        project.file("a.yaml", written.replace("[column1, column2, column3]", "[id, unit, price]"));

        assertThat(project.generate().problems()).isEmpty();
        project.compile(Style.ENUM).check("""
                assertThat(A.fromId(7)).isSameAs(A.METRE);
                assertThat(A.METRE.price()).hasToString("1.50");
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , columns: [id, m]          | a.yaml:1:36: error: columns has 2 names, and the table has 3 columns
            , columns: [id, m, n, o]    | a.yaml:1:42: error: columns has 4 names, and the table has 3 columns
            , columns: [id, m, id]      | a.yaml:1:39: error: columns has the name "id" twice
            , columns: [id, '', n]      | a.yaml:1:36: error: this column's name is empty
            , columns: [~, ~, ~]        | a.yaml:1:32: error: columns names no column
            , columns: []               | error: columns names no column
            , columns: {id: 1}          | a.yaml:1:31: error: columns takes a list
            , header: none              | a.yaml:1:30: error: with no header, nothing names the columns
            , header: 0                 | header: none, columns: [id, price]
            , format: json, columns: id | a.yaml:1:45: error: columns is for a CSV or TSV file
            """)
    void aBadOneIsALocatedError(String options, String message) {
        assertThat(report("id,m,n/a,x,1/b,y,2", options)).contains(message).containsOnlyOnce("error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,,n/a,x,1/b,y,2", "id,n,n/a,1,1/b,2,2", "id,n/a,1,x/b,2,y"})
    void theFixOfATableThatLacksNamesWorks(String csv) {
        Matcher fix =
                Pattern.compile("\\{file: \\.\\.\\.(, [^}]*columns: [^}]*)}").matcher(report(csv, ""));

        assertThat(fix.find()).isTrue();
        assertThat(report(csv, fix.group(1).replace("column1", "id"))).isEmpty();
        project.compile(Style.ENUM).check("assertThat(A.all()).hasSize(2);");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,1/b,2     | , columns: [id, n]               | t.csv:1:1: error: this line may be a row
        ID,N/a,1    | , header: none, columns: [id, n] | t.csv:1:1: error: this line has the names
        x,y/a,b     | , columns: [id, n]               | none of the names in columns
            ,n,id/0,1,a | , columns: [~, id, n]            | the header has "id" as column 3
        """)
    void namesThatHideARowOrAMoveAreRefused(String csv, String options, String message) {
        assertThat(report(csv, options)).contains(message);
    }

    @Test
    void asADirectiveItIsSentToItsPlace() {
        project.file("a.yaml", "$columns: [id]\na: 1");

        assertThat(project.report(project.generate())).contains("write {file: ..., columns: ...}");
    }

    @Test
    void aHeaderOfNumbersIsAcceptedByItsLine() {
        assertThat(report("0,1/a,1", ", header: 1, columns: [id, n]")).isEmpty();
    }

    @Test
    void aSecondHeaderIsDroppedByItsNewName() {
        assertThat(report("a,b,c/-,kg,m/x,1,2/y,3,4", ", header: 1, columns: [id, ~, length]"))
                .contains("$except: {length: m}");
    }

    @Test
    void anEnvironmentsTableTakesThemToo() {
        project.file("base.csv", "a,1\nb,2")
                .file(
                        "a.yaml",
                        "$from: [{file: base.csv, header: none, columns: [id, n]}, {file: base.csv, "
                                + "header: none, columns: [id, m]}]\n$key: id");

        project.compile(Style.ENUM).check("assertThat(A.B.n() + A.B.m()).isEqualTo(4);");
    }

    @Test
    void everyDirectiveMayNameAColumnInAnotherLetterCase() {
        project.file("t.csv", "ID,UnitPrice,TITLE,Kind,Size,Note\na,1,One,x,,n\nb,2,Two,x,5,n\nc,3,Three,y,6,n")
                .file("a.yaml", """
                        $from: t.csv
                        $key: id
                        $nameFrom: title
                        $where: {kind: x}
                        $except: {Id: b}
                        $fields: [id, unitprice, title, kind, size]
                        $defaults: {size: 0}
                        $lookup: [{field: UNITPRICE, name: of}]
                        $groupBy: [kind]
                        $literals: [size]
                        $types: {unitprice: long}
                        $names: {kind: SORT}
                        $annotations: {title(): '@Deprecated'}
                        """);
        project.compileQuietly(project.generate()).check("""
                assertThat(A.allBySort("x")).containsExactly(A.ONE);
                assertThat(A.of(1L).unitPrice()).isEqualTo(1L);
                assertThat(A.SizeOf.ONE).isZero();
                assertThat(A.class.getMethod("title").isAnnotationPresent(Deprecated.class)).isTrue();
                """);
    }

    @Test
    void aRowsKeyAndTheWordKeyAreNoColumnsInAnotherLetterCase() {
        project.file("t.csv", "Id,Name,Key\nname,x,7\nother,y,8")
                .file("a.yaml", "{$from: t.csv, $key: id, $names: {name: FIRST}, $except: {key: other}}");
        project.compileQuietly(project.generate()).check("assertThat(A.all()).containsExactly(A.FIRST);");
    }

    @Test
    void aNameThatTwoColumnsHaveInOtherLetterCasesIsNeither() {
        assertThat(report("ID,Id/a,b", "")).contains("no row has the field \"id\"");
    }

    @Test
    void aRowThatIsTooLongIsNotBlamedOnColumns() {
        assertThat(report("id,n/a,1/b,1,5", ", columns: [id, n]")).startsWith("t.csv:3:5: error: this row has 3 cells");
    }

    @Test
    void oneColumnInTwoSpellingsIsRefused() {
        project.file("t.csv", "id,Price\na,")
                .file("a.yaml", "{$from: t.csv, $key: id, $defaults: {price: 1, Price: 2}}");
        assertThat(project.report(project.generate())).contains("\"price\", which no row has");
    }
}
