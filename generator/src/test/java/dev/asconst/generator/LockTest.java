package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which changes pass a lock, which break it, and how each break is fixed or accepted. */
class LockTest extends InProject {
    private static final String STATUS = "{$lookup: code, open: {code: 1, $aliases: [new]}, shut: {code: 2}}";
    private static final String UNION = "{$with: jackson, t: ~, m: {$params: {id: long, by: 'enum<a,b>'}}}";

    /** Writes a definition, which is sealed unless it says otherwise. */
    private Project define(String yaml) {
        return project.file(
                "s.yaml",
                yaml.contains("$style") || yaml.startsWith("[")
                        ? yaml
                        : yaml.replaceFirst("\\{", "{\\$style: sealed, "));
    }

    private void locked(String yaml, String... accepted) {
        assertThat(project.report(define(yaml).lock(accepted))).isEmpty();
    }

    private String lock() {
        return Project.read(project.in().resolve("asconst.lock"));
    }

    private static String named(String yaml) {
        return switch (yaml) {
            case "STATUS" -> STATUS;
            case "UNION" -> UNION;
            default -> yaml;
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        STATUS | {$style: enum, $lookup: code, shut: {code: 2, x: 1}, open: {code: 1, $aliases: new}}       | 0
        STATUS | {$package: p, $lookup: code, open: {code: 0x1, $aliases: new}, shut: {code: 2, $name: OFF}} | 0
        STATUS | {$lookup: code, open: {code: 1, $aliases: new}, off: {code: 2, $aliases: shut}}            | 1
        STATUS | {$lookup: code, new: {code: 1, $aliases: open}, shut: {code: [2, 3]}, held: {code: 4}}     | 3
        STATUS | {$lookup: n, open: {n: 1, $aliases: new}, shut: {n: 2}}                                    | 2
        STATUS | {$ignoreCase: true, $lookup: code, OPEN: {code: 1, $aliases: New}, shut: {code: 2}}        | 1
        UNION  | {$with: jackson, t: {$params: {n: 'int?'}}, m: {$params: {id: 'long?', by: 'enum<c,b,a>'}}} | 2
        STATUS | {$lookup: code, open: {code: 1, $aliases: new}, shut: {code: 2}, half: {code: 2.5}}    | 3
        {hello: Hi, bye: Bye}       | {hello: Hey, bye: Hi}         | 0
        {$fallback: a, a: ~}        | {$open: true, a: ~}           | 1
        {$open: true, a: ~}         | {$open: true, a: ~, b: ~}     | 1
        {m: {$params: {id: long}}}  | {m: {$params: {id: string}}}  | 0
        """)
    void aHarmlessChangePassesAndIsCounted(String before, String after, int unrecorded) {
        locked(named(before));
        String old = lock();

        Result result = define(after).generate();

        assertThat(project.report(result)).isEmpty();
        assertThat(lock()).isEqualTo(old);
        for (Result run : List.of(result, project.generate())) {
            assertThat(run.summary().replaceAll(".*?(?:; (\\d+) new or changed.*|$)", "$1"))
                    .isEqualTo(unrecorded == 0 ? "" : "" + unrecorded);
        }
        locked(after);
        assertThat(project.generate().summary()).doesNotContain("not yet in the lock");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [open, in-progress] | [open, in_progress] | 1:8: | in_progress: {$aliases: [in-progress]} | S.in-progress
        [a, 'b, "c" $d']    | [a]                 | 1:1: | could no longer be read | S.b%2C%20%22c%22%20%24d
        {a: ~, b: ~}  | {$fallback: a, a: ~}      | 1:1: | would be read as the $fallback, "a"     | S.b
        [a, b]        | {$name: T, a: ~, b: ~}    | 1:18 | $name: S                                | S
        [a, b]        | {$style: holder, a: 1}    | 1:1: | has become a holder                     | S
        {$open: true, a: ~} | {a: ~}               | 1:1: | no member's could no longer be read    | S
        {$open: true, a: ~} | {$fallback: a, a: ~} | 1:1: | would be read as the $fallback, "a"    | S
        STATUS | {$lookup: code, open: {code: 1}, shut: {code: 2}}                | 1:33 | the alias "new" | S.open
        STATUS | {$lookup: code, open: {code: 1, $aliases: new}, shut: {code: 3}} | 1:78 | code: 2         | S.shut
        STATUS | {$lookup: code, open: {code: 2, $aliases: new}, shut: {code: 1}} \
               | 1:46 | would be read as "shut" | S.open,S.shut
        STATUS | {$lookup: code, open: {code: 1, $aliases: new}, lost: {code: 2}} \
               | 1:65 | the code "2" would be read as "lost" | S.shut,S.lost
        STATUS | {open: {code: 1, $aliases: new}, shut: {code: 2}}                | 1:1: | lookup by "code" | S
        STATUS | {$with: jpa, $wire: code, $lookup: code, open: {code: 1, $aliases: new}, shut: {code: 2}} \
               | 1:30 | remove $wire | S
        {$with: jpa, $wire: c, $lookup: c, a: {c: 1}, b: {c: 2}} \
               | {$with: jpa, $wire: c, $lookup: c, a: {c: 1}, b: {c: 2}, d: {c: X}} | 1:30 | as a number | S
        {$with: jackson, t: ~} | {$with: jackson, t: ~, m: {$params: {id: long}}} | 1:1: | as an object | S
        UNION | {$with: jackson, t: ~, m: {$params: {by: 'enum<a,b>'}}}           | 1:40 | which is gone | S.m
        UNION | {$with: jackson, t: ~, m: {$params: {id: uuid, by: 'enum<a,b>'}}} | 1:54 | it is now uuid | S.m
        UNION | {$with: jackson, t: ~, m: {$params: {id: long, by: 'enum<a>'}}}   | 1:64 | may have "b" | S.m
        UNION | {$with: jackson, t: {$params: {n: int}}, m: {$params: {id: long, by: 'enum<a,b>'}}} \
               | 1:48 | make it optional | S.t
        """)
    void aBreakStopsEveryGoalUntilItIsAccepted(String before, String after, String place, String said, String names) {
        locked(named(before));
        project.generate();
        String old = lock();
        Map<String, String> sources = project.sources();
        define(after);

        for (Result result : List.of(
                project.generate(),
                Asconst.typescript(project.request().build()),
                project.lock(),
                project.lock("S.other"))) {
            assertThat(result.succeeded()).isFalse();
            assertThat(project.report(result)).contains("s.yaml:" + place, said, "--accept " + names.split(",")[0]);
        }
        assertThat(lock()).isEqualTo(old);
        assertThat(project.sources()).isEqualTo(sources);

        locked(after, names.split(","));
        assertThat(project.report(project.generate())).isEmpty();
        assertThat(project.lock().changed()).isEmpty();
        // A break of the whole type leaves no member anything to retire.
        assertThat(lock().contains(" retired ") || names.equals("S") || said.equals("make it optional"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lost: {code: 2}                 | the code "2" is retired   | S.lost
        lost: {code: 3, $aliases: shut} | the key "shut" is retired | S.lost
        shut: {code: 2}                 | the key "shut" is retired | S.shut
        """)
    void whatIsRetiredIsNotUsedAgainUnlessThatIsAcceptedToo(String row, String said, String name) {
        String rest = "{$lookup: code, open: {code: 1, $aliases: [new]}, held: {code: 9}";
        locked(STATUS);
        locked(rest + "}", "S.shut");

        assertThat(define(rest + ", " + row + "}").generate().problems())
                .singleElement()
                .asString()
                .contains(said, "S.shut", "--accept " + name);

        locked(rest + ", " + row + "}", name);
        assertThat(project.generate().problems()).isEmpty();
        assertThat(lock()).contains("retired shut key=shut lookup:code=2");
    }

    @Test
    void aMemberMayTakeBackItsOwnAliasAndNoOtherMay() {
        locked("{a: {$aliases: x}, b: ~}");
        locked("{a: ~, b: ~}", "S.a");

        assertThat(define("{a: {$aliases: x}, b: ~}").generate().problems()).isEmpty();
        assertThat(project.report(define("{a: ~, b: {$aliases: x}}").generate()))
                .contains("the alias \"x\" is retired");
    }

    @Test
    void aRetiredParameterDoesNotComeBackAsAnotherType() {
        locked(UNION);
        locked("{$with: jackson, t: ~, m: {$params: {by: 'enum<a,b>'}}}", "S.m");

        assertThat(project.report(define(UNION.replace("long", "'date?'")).generate()))
                .contains("retired parameter \"id\" as long");
        assertThat(define(UNION.replace("long", "'long?'")).generate().problems())
                .isEmpty();
    }

    @Test
    void aVendorsBreaksAreAllShownInItsFileAndTheDefinitionFixsThem() {
        String definition = "$from: d.csv\n$key: id\n$lookup: n\n";
        project.file("d.csv", "id,n\nab,1\ncdef,2\nx,3")
                .file("s.yaml", definition)
                .lock();
        project.file("d.csv", "id,n\nab,7\ncdeff,2");

        assertThat(project.report(project.generate()))
                .contains(
                        "d.csv:1:1: error: S has lost the member \"x\"",
                        "d.csv:2:4: error",
                        "d.csv:3:1: error",
                        "add this line to the definition: cdeff: {$aliases: [cdef]}");

        project.file("s.yaml", definition + "ab: {n: 1}\ncdeff: {$aliases: [cdef]}\nx: {n: 3, $deprecated: Gone.}");
        project.compileQuietly(project.generate())
                .check("assertThat(S.fromN(3) + \" \" + S.fromKey(\"cdef\")).isEqualTo(\"x cdeff\");");
    }

    @Test
    void aSpellingThatOnlyIgnoreCaseReadsStaysGuarded() {
        locked("{a: ~, b: ~}");
        locked("{$ignoreCase: true, A: ~, b: ~}");

        assertThat(project.report(define("{A: ~, b: ~}").generate())).contains("keep a in the $aliases of \"A\"");
    }

    @Test
    void aReferenceWhoseKeyBecomesAnAliasPasses() {
        project.file("k.yaml", "[x, y]");
        locked("{$types: {k: K}, $lookup: k, a: {k: x}, b: {k: y}}");

        assertThat(project.file("k.yaml", "{$style: enum, z: {$aliases: x}, y: ~}")
                        .generate()
                        .problems())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: ~, b: ~} | {a: ~, b: {$params: {n: int}}} | S.b now needs data
        {$with: jackson, m: {$params: {n: int}}} | {$with: jackson, z: {$params: {n: int}}} | can have no alias
        {$lookup: c, a: {c: [1, 3]}, b: {c: 2}} | {$lookup: c, a: {c: [1]}, b: {c: 2}} | add 3 to the c of "a"
        STATUS | {$lookup: code, open: {code: 1, $aliases: new}, shut: {code: 2, $deprecated: true}, c: {code: 2}} \
               | leave this value to "shut" alone, and give "c" another
        """)
    void theFixSuitsTheMember(String before, String after, String said) {
        locked(named(before));

        assertThat(define(after).generate().problems())
                .singleElement()
                .asString()
                .contains(said);
    }

    @Test
    void aSetThatComesToVaryIsGuardedUntilItsTypeIsAccepted() {
        locked("{$lookup: c, a: {c: 1}, b: {c: 2}}");
        locked("{$expand: true, $types: {c: int}, $lookup: c, a: {c: '${x:1}'}, b: {c: 2}}");
        assertThat(project.generate(Map.of("x", "5")).succeeded()).isFalse();

        assertThat(project.lock("S").problems()).isEmpty();
        assertThat(project.generate(Map.of("x", "5")).succeeded()).isTrue();
    }

    @Test
    void onlyANameOfOursThatHasNoBreakGetsAWarning() {
        assertThat(define("[a]").lock("S.a", "Other.b").problems())
                .singleElement()
                .asString()
                .contains("warning: accept names \"S.a\"");
    }

    @Test
    void aBrokenDefinitionIsNotAlsoATypeThatIsGone() {
        locked("[a]");

        assertThat(define("[a").generate().problems())
                .singleElement()
                .asString()
                .contains("YAML");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$from: ${env}.yml", "$where: {tier: '${env}'}\na: {tier: dev}\nb: {tier: prod}",
                "$where: {tier: dev}\na: {tier: dev}\nb: {tier: '${other:prod}'}",
                        "$lookup: n\na: {n: '${env}'}\nb: {n: x}"
            })
    void aSetThatDependsOnAPropertyIsNotLocked(String rest) {
        project.file("s.yaml", "$style: enum\n$expand: true\n" + rest)
                .file("dev.yml", "[a]")
                .file(
                        "t.yaml",
                        "$style: enum\n$expand: true\n$lookup: n\na: {n: 1, label: '${env}'}\nb: {n: 2, label: x}");

        Result result = Asconst.lock(
                List.of(project.request().properties(Map.of("env", "dev")).build()), List.of());

        assertThat(result.summary()).endsWith("depend on a property of the build: S");
        assertThat(lock()).contains("T member a").doesNotContain("s.yaml");
    }
}
