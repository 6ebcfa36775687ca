package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.internal.load.directives.TypeParser;
import dev.asconst.generator.testing.ForEachStyle;
import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule or a directive takes effect, or says why not. */
class UnusedRulesTest extends InProject {
    @Test
    void wideningChangesNoInteger() {
        project.file("a.yaml", "n: [1700000000123000000, 0.5]\nexact: [9007199254740992, 0.5]")
                .compile()
                .check("""
                assertThat(A.N).containsExactly(new BigDecimal("1700000000123000000"), new BigDecimal("0.5"));
                assertThat(A.EXACT).containsExactly(9007199254740992.0, 0.5);
                """);
        assertThat(project.report(project.file("a.yaml", "$types: {n: double}\nn: 1700000000123000000")
                        .generate()))
                .contains("loses no digit");
    }

    @Test
    void aWildcardLeavesParametersAloneAndNamesReachThem() {
        project.file(
                        "a.yaml",
                        "$types: {'*': string}\n$names: {y.id: NUMBER}\nx: {n: 1}\ny: {n: 2, $params: {id: long}}")
                .compile(Style.SEALED)
                .check("long id = new A.Y(7).number(); assertThat(A.X.n()).isEqualTo(\"1\");");
    }

    @ForEachStyle
    void anEmptyListKeepsItsDeclaredType(Style style) {
        project.file("ids.yaml", "$types: {value: set<int>, b: list<string>}\na: []\nb: [x]")
                .compile(style)
                .check("assertThat((Object) Ids.A" + (style == Style.HOLDER ? "" : ".value()")
                        + ").isEqualTo(Set.of());");
    }

    @ForMembers
    void aNameInOneMemberNamesTheRecordThatAllShare(Style style) {
        project.compileQuietly(project.file("size.yaml", "$names: {b.x: WIDTH}\na: [{x: 1}]\nb: [{x: 2}]")
                        .generate(style))
                .check("assertThat(Size.all()).extracting(size -> size.value().get(0).width()).containsExactly(1, 2);");
        project.file("size.yaml", "$names: {a.x: HEIGHT, b.x: WIDTH}\na: [{x: 1}]\nb: [{x: 2}]")
                .compile(style)
                .check("assertThat(Size.A.value() + \" \" + Size.B.value()).isEqualTo(\"[AValue[height=1]] "
                        + "[BValue[width=2]]\");");
    }

    @Test
    void theRuleWithFewerStarsWinsAndThenTheOneThatNamesTheLaterStep() {
        project.file(
                        "a.yaml",
                        "$shape: tree\n$types: {'*.*': string, 'p.*': long, '*.y': double, "
                                + "p.z: decimal}\np: {x: 1, y: 1, z: 1}\nq: {x: 1}")
                .compile()
                .check("assertThat(List.of(A.P.X, A.P.Y, A.P.Z, A.Q.X)).containsExactly(1L, 1.0, "
                        + "BigDecimal.ONE, \"1\");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENUM   | {a: {x: {$value: 1, $deprecated: old}}, b: {x: 2}}           | 1:21 | $deprecated has no effect
            SEALED | {a: {x: 1}, b: {x: {$value: 2, $name: WIDTH}}}               | 1:32 | $name has no effect
            ENUM   | {a: {x: {$value: 1, $doc: A}}, b: {x: {$value: 2, $doc: B}}} | 1:51 | $doc has no effect
            ENUM   | {a: {$doc: A branch., x: 1}, b: 2}                           | 1:6  | $doc has no effect
            HOLDER | {a: [{$value: 1, $name: ONE}]}                               | 1:18 | $name has no effect
            HOLDER | {$names: {a: X}, a: {$value: 1, $name: Y}}                   | 1:33 | $name has no effect
            HOLDER | {$types: {value: long, a: int}, a: 1}                        | 1:11 | "value" has no effect
            HOLDER | {$types: {'*': long, a: int}, a: 1}                          | 1:11 | "*" has no effect
            HOLDER | {$names: {a.z: Y}, a: [{m: 1, M: 2, z: 3}]}                  | 1:11 | "a.z" has no effect
            """)
    void whatCanHaveNoEffectSaysSo(Style style, String yaml, String place, String said) {
        Result result = project.file("a.yaml", yaml).generate(style);

        assertThat(result.problems()).hasSize(1);
        assertThat(project.report(result))
                .startsWith("a.yaml:" + place + ": warning")
                .contains(said);
    }

    @Test
    void aHintListsAllThatTheLanguageHas() {
        assertThat(project.report(
                        project.file("a.yaml", "$types: {a: whatever}\na: 1").generate()))
                .contains(TypeParser.words())
                .doesNotContain(" more");
        assertThat(project.report(project.file("a.yaml", "$include: b.yaml").generate()))
                .contains("did you mean $from?");
    }
}
