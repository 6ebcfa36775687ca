package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The generated converters, in Spring's own conversion service. The example has a whole application. */
class SpringTest extends InProject {
    @ForMembers
    void textIsAWireValueThenAKeyThenANameAndOnlyThenTheFallback(Style style) {
        project.file("a.yaml", """
            {$with: spring, $lookup: [n], $wire: n, $fallback: other,
             in-use: {n: 2000000000, $aliases: [busy]}, old: {n: 1, $deprecated: true}, new: {n: 1}, other: {n: 0}}
            """)
                .file("b.yaml", "{$with: spring, $types: {key: int}, $lookup: [s], $wire: s, 1: {s: x}, 2: {s: y}}")
                .generate(style);

        Compiled.withLibraries(project.out()).check("""
            assertThat(List.of("2000000000", "in-use", "busy", "IN_USE", "1", "01", "7", "nobody"))
                .map(new A.SpringConverter()::convert)
                .containsExactly(A.IN_USE, A.IN_USE, A.IN_USE, A.IN_USE, A.NEW, A.NEW, A.OTHER, A.OTHER);
            assertThat(new A.SpringPrinter().convert(A.NEW)).isEqualTo("1");
            assertThat(List.of("y", "2", "_2")).map(new B.SpringConverter()::convert).containsOnly(B._2);
            assertThatIllegalArgumentException().isThrownBy(() -> new B.SpringConverter().convert("z"));
            """);
    }

    @ForMembers
    void whatAServiceWithNoConverterSendsComesBack(Style style) {
        project.file("a.yaml", "{$with: spring, $types: {lane: enum}, in-use: {lane: fast-lane}, b: {lane: x}}")
                .generate(style);

        Compiled.withLibraries(project.out()).check("""
            var plain = new org.springframework.core.convert.support.DefaultConversionService();
            var sent = plain.convert(A.IN_USE, org.springframework.core.convert.TypeDescriptor.valueOf(A.class),
                org.springframework.core.convert.TypeDescriptor.valueOf(String.class));
            assertThat(new A.SpringConverter().convert((String) sent)).isEqualTo(A.IN_USE);
            assertThat(new A.Lane.SpringConverter().convert("fast-lane")).isEqualTo(A.Lane.FAST_LANE);
            """);
    }

    @ForMembers
    void thousandsOfAliasesFitTheConverters(Style style) {
        String aliases = IntStream.range(10, 9_000).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        project.file(
                        "a.yaml",
                        "{$with: [spring, gson], $types: {key: int}, $lookup: [s], $wire: s, $fallback: 2,"
                                + " 1: {s: x, $aliases: [" + aliases + "]}, 2: {s: y}}")
                .generate(style);

        Compiled.withLibraries(project.out()).check("""
            assertThat(List.of("8999", " 8999", "9000")).map(new A.SpringConverter()::convert)
                .containsExactly(A._1, A._1, A._2);
            assertThat(new com.google.gson.Gson().fromJson("'8999'", A.class)).isEqualTo(A._1);
            """);
    }

    @Test
    void thousandsOfKeysThatYamlReadsAsOtherNumbersComeBack() {
        String keys = IntStream.range(0, 1_990).mapToObj(n -> "'" + n + ".50'").collect(Collectors.joining(", "));
        project.file("a.yaml", "{$with: spring, $members: [" + keys + ", '7.5', '9.25']}")
                .generate(Style.ENUM);

        Compiled.withLibraries(project.out()).check("""
            var converter = new A.SpringDoubleConverter();
            assertThat(List.of(1989.5, 9.25)).map(converter::convert).map(A::key).containsExactly("1989.50", "9.25");
            assertThatIllegalArgumentException().isThrownBy(() -> converter.convert(7.5)).withMessageContaining("7.50");
            """);
    }

    @Test
    void aConverterWhoseInterfaceIsSpeltInFullFitsTheLine() {
        project.file("order-status.yaml", "{$with: [spring, jpa], $package: a, $members: [x]}")
                .generate(Style.ENUM);

        assertThat(project.sources().get("a/OrderStatus.java").lines())
                .anyMatch(line -> line.strip().startsWith("implements org.springframework"))
                .allMatch(line -> line.length() <= 120);
    }

    @Test
    void aKeyThatIsAnothersWireValueIsRefused() {
        project.file("a.yaml", "{$style: enum, $with: spring, $lookup: [n], $wire: n, 1: {n: 2}, 2: {n: 3}}");

        assertThat(project.report(project.generate()))
                .contains("error", "as \"2\", which is read back as the member with the key \"1\"");
    }

    @Test
    void aTypeThatFellBackToTheGroupIdIsRefused() {
        project.file("a.yaml", "{$with: jpa, $members: [x]}")
                .file("b.yaml", "{$with: jpa, $package: com.acme, $members: [x]}")
                .file("c.yaml", "{$with: jackson, $members: [x]}")
                .file("shop/d.yaml", "{$with: spring, $members: [x]}");

        assertThat(Asconst.generate(project.request().defaultPackage("com.acme").build())
                        .problems())
                .singleElement()
                .asString()
                .contains("a.yaml:1:2: error", "store ordinals", "$package: com.acme");
    }
}
