package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest extends InProject {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            not-found;    NOT_FOUND;    NotFound;    notFound
            HTTPServer;   HTTP_SERVER;  HttpServer;  httpServer
            utf8Text;     UTF8_TEXT;    Utf8Text;    utf8Text
            utf8SQL;      UTF8_SQL;     Utf8Sql;     utf8Sql
            H2O;          H2O;          H2o;         h2o
            C++;          C_PLUS_PLUS;  CPlusPlus;   cPlusPlus
            -1;           MINUS_1;      Minus1;      minus1
            utc.-1;       UTC_MINUS_1;  UtcMinus1;   utcMinus1
            a-1;          A_1;          A1;          a1
            404;          _404;         _404;        _404
            v1.10;        V1_10;        V1_10;       v1_10
            Ren'Py;       REN_PY;       RenPy;       renPy
            don’t;        DONT;         Dont;        dont
            Réunion;      RÉUNION;      Reunion;     réunion
            Re\u0301union; RÉUNION;     Reunion;     réunion
            हिन्दी;         हिन्दी;         हिन्दी;        हिन्दी
            𠮷田;         𠮷田;         𠮷田;        𠮷田
            TITLE;        TITLE;        Title;       title
            name;         NAME;         Name;        getName
            default;      DEFAULT;      Default;     getDefault
            class;        CLASS;        Class;       class_
            """)
    void aKeyGivesItsNames(String key, String constant, String type, String accessor) {
        Name name = Name.of(key);

        assertThat(List.of(name.constant(), name.type(), Identifiers.memberAccessor(name)))
                .containsExactly(constant, type, accessor);
    }

    @ParameterizedTest
    @CsvSource({"com.my-company, com.my_company", "io.3d.int, io._3d.int_", "java.x, java_.x"})
    void aGroupIdIsMadeLegal(String groupId, String packageName) {
        project.file("a.yaml", "[x]");

        Asconst.generate(project.request().defaultPackage(groupId).build());

        assertThat(project.sources()).containsOnlyKeys(packageName.replace('.', '/') + "/A.java");
    }

    @Test
    void foldersAddToTheBasePackage() {
        project.file("web/a.yaml", "[x]").file("odd folder/b.yaml", "$package: org.b\nx: 1");

        Asconst.generate(project.request().packageName("com.acme").build());

        assertThat(project.sources()).containsOnlyKeys("com/acme/web/A.java", "org/b/B.java");
    }

    @ForEachStyle
    void siblingsMayTakeTheNamesOfLibraryTypes(Style style) {
        for (String name : List.of("string", "object", "list", "override", "integer", "deprecated", "index")) {
            project.file(
                    name + ".yaml", "a: {n: 1, java: [{java: [x], list: {objects: y}}]}\nb: {n: , $deprecated: true}");
        }

        project.compile(style)
                .check(
                        style == Style.HOLDER
                                ? "assertThat(Index.A.JAVA.get(0).java()).containsExactly(\"x\");"
                                : "assertThat(Index.A.java().get().get(0).list().objects()).isEqualTo(\"y\");");
    }

    @ForMembers
    void lookupsAndToStringNameTheLibraryTypesThatSiblingsHide(Style style) {
        for (String name : List.of("string", "list", "illegal-argument-exception")) {
            project.file(name + ".yaml", "[x]");
        }

        project.file("code.yaml", "$types: {key: int}\n$groupBy: [kind]\n200: {kind: fine}\n404: {kind: gone}")
                .compile(style)
                .check("""
                        assertThat(Code._200).hasToString("200");
                        assertThat(Code.allByKind("other")).isEmpty();
                        assertThatIllegalArgumentException().isThrownBy(() -> Code.fromKey(1));
                        """);
    }

    @Test
    void anAccessorWithTheNameOfATypeIsExcusedToErrorProne() {
        project.file("a.yaml", "rows: [{404: {n: 1}}]").compile();

        assertThat(project.sources().get("constants/A.java")).contains("_404 _404", "\"VariableNameSameAsType\"");
    }

    @Test
    void aComponentCalledJavaHidesThatPackageInInnerRecordsToo() {
        project.file("a.yaml", "rows: [{java: 1, objects: {list: {tags: [x], name: y}}}]")
                .compile()
                .check("assertThat(A.ROWS.get(0).objects().list()).hasToString(\"List[tags=[x], name=y]\");");
    }

    @ForEachStyle
    void theSuggestedLinesMendEveryClash(Style style) {
        String data = "m: {name: 1, get-name: 2, getName: 3}\nM: {name: 3}\n'*': "
                + "{name: 4}\nstar: {name: 5}\n'\"': {name: 6}\n";
        project.file("unit.yaml", data);

        String names = project.generate(style).problems().stream()
                .map(problem -> problem.cure().replaceAll(".*\\$names: \\{(.*)}", "$1"))
                .collect(Collectors.joining(", ", "$names: {", "}\n"));

        project.file("unit.yaml", names + data)
                .compile(style)
                .check(
                        style == Style.HOLDER
                                ? "assertThat(Unit.M2.NAME + Unit.Star.NAME).isEqualTo(7);"
                                : "assertThat(Unit.M_2.getName() + Unit.STAR.getName()).isEqualTo(7);");
    }

    @ForMembers
    void aConstantMayHaveTheNameOfAVariable(Style style) {
        project.file("unit.yaml", "$names: {a: member, b: key, c: value}\n$fallback: a\na: 1\nb: 2\nc: 3")
                .compile(style)
                .check("assertThat(Unit.fromKey(\"x\")).isSameAs(Unit.member); "
                        + "assertThat(Unit.fromValue(3)).isSameAs(Unit.value);");
    }

    @Test
    void anEmojiIsWrittenAsItIsHoweverNew() {
        project.file("a.yaml", "old: \"\\U0001F600\"\nnew: \"\\U0001FAE8\"").generate();

        assertThat(project.sources().get("constants/A.java"))
                .contains(Character.toString(0x1fae8))
                .doesNotContain("\\u");
    }
}
