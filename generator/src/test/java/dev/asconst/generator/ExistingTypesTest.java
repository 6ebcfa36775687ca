package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import dev.asconst.generator.testing.TypeScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExistingTypesTest extends InProject {
    @ForMembers
    void aValueNamesAConstantAtAnyDepth(Style style) {
        project.file("a.yaml", """
            $types:
              mode: java<java.math.RoundingMode>
              days: set<java<java.time.DayOfWeek>>
              units: map<java<java.util.concurrent.TimeUnit>>
              part.zone: java<java.time.ZoneOffset>?
            $lookup: [mode]
            $groupBy: [days]
            x: {mode: half-even, days: [monday, FRIDAY], units: {a: Seconds}, part: {zone: utc}}
            y: {mode: HALF_UP, days: monday, units: {}, part: {zone: ~}}
            """);

        project.compileQuietly(project.generate(style)).check("""
            assertThat(A.fromMode(RoundingMode.HALF_EVEN)).isEqualTo(A.X);
            assertThat(A.allByDays(DayOfWeek.MONDAY)).containsExactly(A.X, A.Y);
            assertThat(A.X.units().get("a").toMillis(1)).isEqualTo(1000);
            assertThat(A.X.part().zone()).contains(ZoneOffset.UTC);
            """);
    }

    @Test
    void aHolderHasTheConstantAndKeepsTheTextInItsMap() {
        project.file("a.yaml", "{$types: {day: java<java.time.DayOfWeek>, n: java<Long>}, day: monday, n: 5}")
                .compile()
                .check("""
            assertThat(A.DAY).isEqualTo(DayOfWeek.MONDAY);
            assertThat(A.N.compareTo(5L)).isZero();
            assertThat(A.asMap()).hasToString("{day=monday, n=5}");
            """);
    }

    @ForEachStyle
    void aUsersClassMayShareItsNameWithAnyOther(Style style) {
        project.file("a.yaml", """
            $types: {one: java<com.acme.List>, two: java<org.acme.List>, near: java<Near>, a: java<com.acme.List.A>}
            $names: {x: Near}
            x: {one: in-use, two: A__B, near: n, a: b, texts: [t]}
            y: {one: in-use, two: A__B, near: n, a: b, texts: [t]}
            """);
        Project.write(
                project.out().resolve("one/List.java"),
                "package com.acme; public enum List { IN_USE; public enum A { B } }");
        Project.write(project.out().resolve("two/List.java"), "package org.acme; public enum List { A__B }");
        Project.write(project.out().resolve("Near.java"), "package constants; public enum Near { N }");

        project.compileQuietly(project.generate(style))
                .check("assertThat(A.%s).isEqualTo(org.acme.List.A__B);"
                        .formatted(style == Style.HOLDER ? "Y.TWO" : "Y.two()"));
    }

    @ForMembers
    void aBoxServesAnInterfaceAndTheWire(Style style) {
        project.file("a.yaml", """
            $implements: ['java.util.function.Supplier<Integer>']
            $types: {get: java<Integer>, on: java<Boolean>, all: list<java<Double>>}
            $with: [jackson, gson, spring, jpa]
            $lookup: [get]
            $wire: get
            $literals: [get]
            x: {get: 7, on: yes, all: [1]}
            y: {get: 8, on: no, all: []}
            """).generate(style);

        Compiled.withLibraries(project.out()).check("""
            java.util.function.Supplier<Integer> x = A.fromGet(A.GetOf.X);
            assertThat(List.of(x.get(), A.X.on().equals(true), A.X.getAll())).containsExactly(7, true, List.of(1.0));
            assertThat(new tools.jackson.databind.ObjectMapper().readValue("8", A.class)).isEqualTo(A.Y);
            assertThat(new com.google.gson.Gson().toJson(A.X)).isEqualTo("7");
            """);
    }

    @Test
    void aParameterIsOfAnyClass() {
        project.file("a.yaml", "{$style: sealed, moved: {$params: {to: 'java<java.util.Map.Entry<String, Long>>'}}}")
                .compile()
                .check("assertThat(new A.Moved(Map.entry(\"a\", 1L)).to().getValue()).isEqualTo(1L);");
    }

    @Test
    void definitionsOfOneRunMayNameEachOtherSo() {
        project.file("a.yaml", "{$style: enum, $types: {value: java<constants.B>}, in-a: IN_B}")
                .file("b.yaml", "{$style: enum, $types: {value: java<A>}, in-b: in-a}")
                .compile()
                .check("assertThat(A.IN_A.value().value()).isSameAs(A.IN_A);");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        java<java.time.DayOfWeek>      | mondy                  | did you mean MONDAY?
        java<java.time.DayOfWek>       | monday                 | the JDK has no public class
        java<String>                   | x                      | declare it as string
        java<java.util.List>           | x                      | takes 1 type argument
        java<com.acme.code>            | x                      | is not a class's name
        java<int[]>                    | x                      | does not name one class
        java                           | x                      | does not name one class
        java<com.acme.Code>            | OK.toString()          | cannot name a constant
        java<com.acme.Code>            | Code.OK                | the constant's name alone
        java<com.acme.Code>            | _                      | cannot name a constant
        set<java<java.time.DayOfWeek>> | [monday, MONDAY]       | twice
        java<Integer>                  | 1.5                    | is not a valid int
        java.time.DayOfWeek            | monday                 | write java<java.time.DayOfWeek>
        """)
    void whatJavacWouldRefuseIsALocatedError(String type, String value, String said) {
        project.file("a.yaml", "$types:\n  v: " + type + "\nv: " + value);

        assertThat(project.generate().problems())
                .singleElement()
                .asString()
                .contains(said)
                .containsPattern("a.yaml:[23]:\\d+: error");
    }

    @Test
    void compareMeasuresWhatItCanAndTypeScriptHasTheText() throws Exception {
        project.file(
                        "a.yaml",
                        "{$style: enum, $types: {c: java<com.acme.Code>, n: java<Integer>}, x: {c: in-use,"
                                + " n: 1}, y: {c: B, n: 2}}")
                .file("b.yaml", "{$style: sealed, m: {$params: {c: java<com.acme.Code>, n: java<Long>}}}");
        assertThat(Asconst.compare(project.request().build()).succeeded()).isTrue();
        assertThat(project.out().resolve("definitions/constants/A.html"))
                .content()
                .contains("only your own build has");

        Asconst.typescript(project.request().build());
        TypeScript.check(project, """
            import { A_DATA } from "./constants/A.js";
            import { isB } from "./constants/B.js";
            eq([A_DATA.x, isB({ key: "m", c: {}, n: 1 }), isB({ key: "m", n: 1 })],
                    [{ c: "in-use", n: 1 }, true, false]);
            """);
    }

    @Test
    void equalConstantsOfTheJdkAreOneValue() {
        project.file("a.yaml", "{$types: {v: java<java.util.Locale>}, $lookup: v, a: {v: china}, b: {v: prc}}");

        assertThat(project.report(project.generate(Style.ENUM))).contains("have the same v");
    }

    @ParameterizedTest
    @CsvSource({"java.math.BigDecimal, declare it as decimal", "Float, declare it as double", "int, write int"})
    void aClassForWhichThereIsAWordIsPointedToIt(String type, String fix) {
        project.file("a.yaml", "{$types: {v: java<" + type + ">}, v: 1.5}");

        assertThat(project.report(project.generate())).contains("fix: " + fix);
    }
}
