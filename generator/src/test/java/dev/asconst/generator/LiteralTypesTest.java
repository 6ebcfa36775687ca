package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralTypesTest extends InProject {
    @ForEachStyle
    void aFieldHasOneEnumForAllRows(Style style) {
        project.file(
                        "country.yaml",
                        "$types: {region: enum, zones: list<enum>}\n$names: {region.far-east: EAST}\nNO: "
                                + "{region: europe, zones: [cet]}\nJP: {region: far-east, zones: [jst, cet]}")
                .compile(style)
                .check("""
                        Country.Region region = %s;
                        assertThat(region).isSameAs(Country.Region.EAST).isSameAs(Country.Region.fromKey("far-east"));
                        assertThat(Country.Zones.all()).containsExactly(Country.Zones.CET, Country.Zones.JST);
                        assertThat(Country.Region.findByKey("mars")).isEmpty();
                        """.formatted(style == Style.HOLDER ? "Country.Jp.REGION" : "Country.JP.region()"));
    }

    @Test
    void theValuesUnderOnePatternShareAnEnumAndMayBeNamedLikeIt() {
        project.file(
                        "app.yaml",
                        "$types: {'log.*': 'enum<debug,info>', s3: enum, v1.mode: enum}\nlog: {web: info, "
                                + "db: debug}\ns3: on\nv1: [{mode: x}]")
                .compile()
                .check("""
                assertThat(List.of(App.Log.DB, App.Log.WEB)).isEqualTo(App.Log.Value.all());
                assertThat(App.S3.key() + App.V1.get(0).mode()).isEqualTo("onx");
                """);
    }

    @ForMembers
    void literalsLeaveOutTheMembersThatLackTheField(Style style) {
        project.file("role.yaml", "$literals: [key, rank]\nadmin: {rank: 9, n: 1}\nguest: {n: 2}")
                .compile(style)
                .check("switch (9) { case Role.RankOf.ADMIN -> {} default -> throw new AssertionError(); "
                        + "} assertThat(Role.KeyOf.GUEST).isEqualTo(\"guest\");")
                .refuses("int rank = Role.RankOf.GUEST;", "cannot find symbol");
    }

    @Test
    void anyIsFrozenPlainData() {
        project.file(
                        "app.yaml",
                        "$types: {one: any, all: map<any>, some: set<any>}\none: {a: [1]}\nall: {n: 1.10, "
                                + "none: ~}\nsome: [~]")
                .compile()
                .check("""
                assertThat(App.ONE).isEqualTo(Map.of("a", List.of(1)));
                assertThat(App.ALL).containsEntry("n", new BigDecimal("1.10"))
                                .containsEntry("none", null).isUnmodifiable();
                assertThat(App.SOME).containsOnlyNulls();
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {$literals: [tags], a: {tags: [x]}, b: {tags: []}}     | cannot be a compile-time constant
            {$literals: [nmae], a: {name: x}, b: {name: y}}        | did you mean name?
            {$literals: [key], $style: sealed, $members: [key-of]} | needed for the type that $literals adds
            {$types: {a: 'enum<x,X>'}, a: x}                       | both give the name X
            {$types: {a: 'enum<x,x>'}, a: x}                       | has "x" twice
            {$types: {a: enum<x,y>}, a: x}                         | put it in quotes
            {$types: {a: 'enum<low,high>'}, a: hihg}               | did you mean high?
            {$style: sealed, a: {$params: {p: enum}}}              | has no members
            """)
    void aFaultIsRefused(String yaml, String said) {
        assertThat(project.report(project.file("a.yaml", yaml).generate(Style.ENUM)))
                .contains(": error: ", said);
    }
}
