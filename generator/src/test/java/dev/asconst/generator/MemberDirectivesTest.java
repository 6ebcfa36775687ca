package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.ForMembers;
import dev.asconst.generator.testing.InProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A member's directives and comment reach the code, whatever rewrites its data on the way. */
class MemberDirectivesTest extends InProject {
    private static final String NOTES = "$name: CHOSEN, $deprecated: Gone.";

    /** The member a has the comment and, in place of %s, the directives. In the table, / is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                     | $expand: true/# Said./a: {$value: '${p:x}', %s}
                                     | $expand: true/b: [1]/# Said./a: {$value: '${b}', %s}
                                     | $expand: true/# Said./a: {$value: ['${p:x}'], %s}
                                     | $expand: true/b: {n: y}/# Said./a: {n: '${p:x}', %s}
                                     | $expand: true/$key: id/$members:/# Said./- {id: a, n: '${p:x}', %s}
                                     | $fields: [n]/# Said./a: {n: 1, m: 2, %s}
                                     | $key: id/$fields: [id]/$members:/# Said./- {id: a, m: 2, %s}
                                     | $defaults: {n: 0}/b: {n: 1}/# Said./a: {%s}
                                     | $key: id/$defaults: {n: 0}/$members:/# Said./- {id: a, n: ~, %s}
            `# Said./a: 1`           | a: {%s}
            `# Said./a: 1`           | a: {$value: 2, %s}
            `# Old./a: {n: 1}/b: {n: 2}` | # Said./a: {n: 3, %s}
            `# Said./- a`            | a: {%s}
            - a                      | # Said./a: {%s}
            - b                      | $members:/# Said./- {$value: a, %s}
            `# Said./- {id: a, n: 1}` | $key: id/a: {n: 2, %s}
            - {id: a, n: 1}          | $key: id/$members:/# Said./- {id: a, n: 2, %s}
            - {id: b, n: 1}          | $key: id/# Said./a: {n: 2, %s}
            - {id: a, n: 1, m: 2}    | $key: id/$expand: true/$fields: [id, n]/# Said./a: {n: 2, %s}
            """)
    void theyOutliveEachRewrite(String lower, String definition) {
        if (lower != null) {
            project.file("base.yml", lower.replace('/', '\n'));
        }
        project.file(
                "set.yaml",
                (lower == null ? "" : "$from: base.yml\n")
                        + definition.formatted(NOTES).replace('/', '\n'));
        project.compileQuietly(project.generate(Style.ENUM)).check("""
                assertThat(constants.Set.fromKey("a").name()).isEqualTo("CHOSEN");
                assertThat(constants.Set.class.getField("CHOSEN").isAnnotationPresent(Deprecated.class)).isTrue();
                """);
        assertThat(project.sources().get("constants/Set.java"))
                .containsSubsequence("Said.", "@deprecated Gone.", "CHOSEN");
    }

    @Test
    void aCopyTakesNeitherFromItsOriginal() {
        project.file("app.yaml", "$expand: true\n# Said.\na: {$value: 1, $name: CHOSEN}\nb: ${a}");
        project.compileQuietly(project.generate()).check("assertThat(App.B).isEqualTo(App.CHOSEN);");
        assertThat(project.sources().get("constants/App.java")).containsOnlyOnce("Said.");
    }

    @Test
    void aCellThatIsFilledKeepsItsName() {
        project.file("row.yaml", "$defaults: {n: 0}\na: {n: {$name: COUNT}}");
        project.compileQuietly(project.generate()).check("assertThat(Row.A.COUNT).isZero();");
    }

    @ForMembers
    void aBranchsDeprecationReachesEachLeafThatHasNoneOfItsOwn(Style style) {
        project.file("app.yaml", """
                now: 1
                old: {$deprecated: Moved., a: 1, deep: {b: 2}, c: {$value: 3, $deprecated: Never worked.}}
                """);
        project.compileQuietly(project.generate(style)).check("""
                assertThat(App.class.getFields()).filteredOn(field -> field.isAnnotationPresent(Deprecated.class))
                        .extracting(field -> field.getName()).containsExactly("OLD_A", "OLD_DEEP_B", "OLD_C");
                """);
        assertThat(project.sources().get("constants/App.java"))
                .containsSubsequence("Moved.", "OLD_A", "Moved.", "OLD_DEEP_B", "Never worked.", "OLD_C");
    }
}
