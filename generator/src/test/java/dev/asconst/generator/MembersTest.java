package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.Compiled;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MembersTest extends InProject {
    @ForMembers
    void lookupsFindEachKindOfValue(Style style) {
        String rows = IntStream.range(0, 40)
                .mapToObj(n -> "r%d: {n: %d, big: %d, ratio: %d.5, price: %d.50, tags: [t%d, t%d]}\n"
                        .formatted(n, n * 1024 - 1024, (long) n << 40, n, n, n, n))
                .collect(Collectors.joining());
        project.file("row.yaml", "$lookup: [n, big, ratio, price, tags]\n$types: {price: decimal}\n" + rows)
                .compile(style)
                .check("""
                        for (Row row : Row.all()) {
                            assertThat(List.of(Row.fromN(row.n()), Row.fromBig(row.big()), Row.fromRatio(row.ratio()),
                                Row.fromPrice(row.price().setScale(5)), Row.fromTags(row.tags().get(0))))
                                .containsOnly(row);
                            assertThat(Row.findByN(row.n() + 1)).isEmpty();
                        }
                        assertThat(Row.findByRatio(0)).isEmpty();
                        assertThat(Row.findByPrice(null)).isEmpty();
                        assertThat(Row.findByKey(null)).isEmpty();
                        assertThatThrownBy(() -> Row.fromKey("x")).isInstanceOf(IllegalArgumentException.class)
                            .hasMessageStartingWith("Unknown Row key 'x'; expected one of r0, r1")
                            .hasMessageEndingWith("and 30 more");
                        """);
    }

    @ForMembers
    void aLongListOfValidKeysIsWrapped(Style style) {
        project.file("state.yaml", "[awaiting-first-payment, awaiting-stock-check, ready, on-the-way-to-you, done]")
                .compile(style)
                .check("""
                        assertThatThrownBy(() -> State.fromKey("x")).hasMessage("Unknown State key 'x'; expected one of"
                            + " awaiting-first-payment, awaiting-stock-check, ready, on-the-way-to-you and 1 more");
                        """);

        assertThat(project.sources().get("constants/State.java").lines())
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(120));
    }

    @ForMembers
    void onlyDistinctValuesOfOneTypeHaveALookup(Style style) {
        project.file("same.yaml", "{a: 1, b: 1}")
                .file("mixed.yaml", "{a: 1, b: x}")
                .file("fine.yaml", "{a: 1, b: 2}")
                .compile(style)
                .check("assertThat(Fine.fromValue(2)).isSameAs(Fine.B);")
                .refuses("Same.fromValue(1);", "cannot find symbol")
                .refuses("Mixed.fromValue(1);", "cannot find symbol")
                .refuses("Same same = Fine.A;", "incompatible types");
    }

    @ForMembers
    void caseIsIgnoredInEveryStringLookup(Style style) {
        project.file("level.yaml", """
                        $ignoreCase: true
                        $fallback: other
                        $lookup: [short]
                        $groupBy: [kind]
                        info: {short: I, kind: Calm, $aliases: [Straße]}
                        other: {short: O, kind: CALM}
                        """).compile(style).check("""
                        assertThat(List.of(Level.fromKey("INFO"), Level.fromKey("STRASSE"), Level.fromShort("i")))
                            .containsOnly(Level.INFO);
                        assertThat(List.of(Level.fromKey("x"), Level.fromKey(null), Level.fromShort("x")))
                            .containsOnly(Level.OTHER);
                        assertThat(Level.findByKey("x")).isEmpty();
                        assertThat(Level.allByKind("calm")).isEqualTo(Level.all()).isUnmodifiable();
                        """);
    }

    @ForMembers
    void caseIsIgnoredInAliasesHoweverMany(Style style) {
        List<String> aliases = IntStream.range(0, 500).mapToObj(n -> "Old" + n).toList();

        project.file("level.yaml", "$ignoreCase: true\ninfo: {$aliases: " + aliases + "}")
                .compile(style)
                .check("assertThat(Level.fromKey(\"oLD499\")).isSameAs(Level.INFO);");
    }

    @ForMembers
    void keysMayBeTyped(Style style) {
        project.file("code.yaml", "$types: {key: int}\n200: {$value: OK, $aliases: [299]}\n404: Gone")
                .file("day.yaml", "$types: {key: date}\n$members: [2024-01-02]")
                .compile(style)
                .check("""
                        assertThat(Code.fromKey(299).key()).isEqualTo(200);
                        assertThat(Code._404).hasToString("404");
                        assertThat(Day.fromKey(LocalDate.of(2024, 1, 2))).hasToString("2024-01-02");
                        """);
    }

    @ParameterizedTest
    @CsvSource({"enum, enum", "enum, sealed", "sealed, sealed"})
    void referencesWorkWhicheverTypeIsLoadedFirst(String first, String second) {
        String check = """
                assertThat(Country.NO.near()).containsExactly(Country.SE);
                assertThat(Country.NO.pay().money().issuer()).isSameAs(Country.SE);
                assertThat(Country.allByNear(Country.NO)).containsExactly(Country.SE);
                assertThat(Settings.HOME).isSameAs(Country.NO);
                """;
        project.file("country.yaml", "$style: " + first + """

                        $types: {near: list<Country>, pay.money: Money}
                        $groupBy: [near]
                        NO: {near: [SE], pay: {money: krona}}
                        SE: {near: NO, pay: {money: SEK}}
                        """)
                .file("bank/money.yaml", "$style: " + second + """

                        $types: {issuer: Country}
                        SEK: {issuer: SE, $aliases: [krona]}
                        OLD: {issuer: NO, $deprecated: true}
                        """)
                .file("settings.yaml", "$types: {home: Country, old: bank.Money}\nhome: NO\nold: OLD")
                .compile()
                .check(check)
                .check("assertThat(bank.Money.SEK.issuer()).isNotNull();" + check);
    }

    @Test
    void aConstantMayHideTheTypeThatItRefersTo() {
        project.file(
                        "x.yaml",
                        "$style: enum\n$types: {next: X, constants: Y}\nx: {next: "
                                + "y, constants: y}\ny: {next: x, constants: y}")
                .file("y.yaml", "[y]")
                .compile()
                .check("assertThat(X.X.next().constants()).isSameAs(Y.Y);");
    }

    @Test
    void aSealedTypeIsOpenOrCarriesData() {
        Compiled compiled = project.file("problem.yaml", """
                        $open: true
                        timeout: {status: 504}
                        list: {status: 400, $params: {java: list<string>, at: 'tuple<int,int>', name: string?}}
                        """)
                .compile(Style.SEALED)
                .check("""
                        var tried = new ArrayList<>(List.of("a"));
                        var problem = new Problem.List(tried, new Problem.List.At(1, 2), Optional.empty());
                        tried.clear();
                        assertThat(problem.java()).containsExactly("a");
                        assertThat(problem.status()).isEqualTo(400);
                        assertThat(Problem.all()).containsExactly(Problem.TIMEOUT);
                        assertThat(Problem.fromKey("New")).isEqualTo(new Problem.Unknown("New")).hasToString("New");
                        assertThat(Problem.findByKey("New")).isEmpty();
                        assertThatThrownBy(() -> Problem.fromKey("New").status()).hasMessageContaining("New");
                        """)
                .refuses("new Problem.Timeout(500);", "cannot be applied");

        assertThat(compiled.load("constants.Problem").getMethods()).noneMatch(Method::isDefault);
    }

    @Test
    void theMembersOfALargeSealedTypeHashApart() {
        project.file(
                        "many.yaml",
                        IntStream.range(0, 30).mapToObj(n -> "k" + n).toList().toString())
                .compile(Style.SEALED)
                .check("assertThat(Many.all().stream().map(Object::hashCode).distinct()).hasSize(30);");
    }

    @ForMembers
    void aTypeImplementsGenericInterfaces(Style style) {
        project.file(
                        "word.yaml",
                        "$implements: [java.util.function.Supplier<String>, "
                                + "java.io.Serializable]\na: {get: x}\nb: {get: y}")
                .compile(style)
                .check("java.util.function.Supplier<String> word = Word.B; assertThat(word.get()).isEqualTo(\"y\");");
    }

    @Test
    void aHolderMayKeepItsValuesOutOfCallers() {
        project.file("build.yaml", "$inline: false\nnumber: 7\nname: a\nratio: 0.5\nflag: true\nwide: 5000000000")
                .compile()
                .check("assertThat(Build.all()).containsExactly(7, \"a\", 0.5, true, 5000000000L);")
                .refuses("switch (\"a\") { case Build.NAME: }", "constant string expression required")
                .refuses("switch (1) { case Build.NUMBER: }", "constant expression required");
    }

    @Test
    void aCycleThroughThreeEnumsLeavesNoValueNull() {
        for (String link : List.of("aB", "bC", "cA")) {
            project.file(
                    link.charAt(0) + ".yaml", "{$types: {next: " + link.charAt(1) + "}, x: {next: y}, y: {next: x}}");
        }
        project.compile(Style.ENUM).check("assertThat(A.X.next().next().next()).isSameAs(A.Y);");
    }
}
