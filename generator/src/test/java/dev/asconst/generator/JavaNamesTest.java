package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names and interfaces that could give Java that does not compile. */
class JavaNamesTest extends InProject {
    private static final String SUPPLIER = "java.util.function.Supplier";

    private Result supplying(String argument, String type, String value) {
        project.file("pay/money.yaml", "[NOK]");
        return project.file(
                        "shop.yaml",
                        "$implements: ['%s<%s>']\n$types: {get: '%s'}\na: {get: %4$s}\nb: {get: %4$s}"
                                .formatted(SUPPLIER, argument, type, value))
                .generate(Style.ENUM);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Money                                 | Money       | NOK
            Comparable<pay.Money>                 | Money       | NOK
            java.util.List<Money>                 | list<Money> | [NOK]
            java.util.Collection<Integer>         | set<int>    | [1]
            java.util.Map<String, Long>           | map<long>   | {a: 1}
            CharSequence                          | string      | x
            Shop.Get                              | record      | {a: 1}
            """)
    void aTypeArgumentThatFitsCompiles(String argument, String type, String value) {
        project.compileQuietly(supplying(argument, type, value))
                .check("assertThat(((" + SUPPLIER + "<?>) Shop.A).get()).isSameAs(Shop.A.get());");
    }

    @ForEachStyle
    void aTypeMayBeNamedLikeOneThatEveryEnumInherits(Style style) {
        project.file("enum-desc.yaml", "$style: enum\na: {r: {x: 1}}\nb: {r: {x: 2}}")
                .file("user.yaml", "$types: {value: EnumDesc}\nx: b")
                .compile(style)
                .check("assertThat(User.X" + (style == Style.HOLDER ? "" : ".value()") + ".r().x()).isEqualTo(2);");
    }

    @Test
    void aConstantThatHidesANeededPackageIsRefusedWithAFixThatWorks() {
        project.file("pay/money.yaml", "[NOK]")
                .file("shop.yaml", "$names: {a: pay, b: Money}\n$types: {value: Money}\na: NOK\nb: NOK");
        assertThat(project.report(project.generate()))
                .startsWith("shop.yaml:1:13: error")
                .contains("$names: {a: PAY}");

        project.file("shop.yaml", "$names: {a: PAY, b: Money}\n$types: {value: Money}\na: NOK\nb: NOK")
                .compile()
                .check("assertThat(Shop.Money).isSameAs(pay.Money.NOK);");
    }

    @Test
    void anotherExecutionsTypeMayHideOneOfJavaLangOnlyFromThoseThatKnowOfIt() {
        project.file("one/override.yaml", "[x]").file("two/a.yaml", "[y]").file("three/string.yaml", "[z]");
        List<Result> results = Stream.of("one", "two", "one", "three")
                .map(folder ->
                        Asconst.generate(Request.builder(List.of(project.in().resolve(folder)), project.out())
                                .build()))
                .toList();

        assertThat(results).extracting(Result::succeeded).containsExactly(true, true, true, false);
        assertThat(project.report(results.get(3))).contains("would hide java.lang.String from constants/A.java");
        Compiled.of(project.out(), StandardCharsets.UTF_8)
                .check("assertThat(A.Y + \" \" + Override.X).isEqualTo(\"y x\");");
    }

    @ForMembers
    void everyFieldOfAWideTableMayBeAGroupOrALookup(Style style) {
        List<String> fields = IntStream.range(0, 2000).mapToObj(n -> "f" + n).toList();
        String row = fields.stream().map(field -> field + ": [#]").collect(Collectors.joining(", ", "{", "}"));
        project.file(
                        "wide.yaml",
                        "$groupBy: " + fields.subList(0, 900) + "\n$lookup: " + fields.subList(900, 2000) + "\na: "
                                + row.replace('#', '1') + "\nb: " + row.replace('#', '2'))
                .compile(style)
                .check("assertThat(Wide.allByF899(2)).containsExactly(Wide.B); "
                        + "assertThat(Wide.fromF1999(1)).isSameAs(Wide.A);");
    }

    @ForEachStyle
    void aNestedEnumMayBeNamedLikeATypeThatItInherits(Style style) {
        project.file("a.yaml", "$types: {enum-desc: enum}\nx: {enum-desc: p}\ny: {enum-desc: q}")
                .compile(style)
                .check("assertThat(A.EnumDesc.all()).hasToString(\"[p, q]\");");
    }
}
