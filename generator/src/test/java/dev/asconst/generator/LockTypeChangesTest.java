package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InLockedProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes that only look harmless, those that only look harmful, and the fixes for each. */
class LockTypeChangesTest extends InLockedProject {
    private static final String UNION = "{$style: sealed, $with: [jackson], other: ~, m: {$params: {p: '%s'}}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        int                   | long
        long                  | size
        list<int>             | list<long?>?
        map<tuple<int,date>>  | map<tuple<long,date?>>
        enum<p,q>             | enum<p,q,r>?
        """)
    void aParameterMayWidenAndNotNarrowAgain(String narrow, String wide) {
        locked(UNION.formatted(narrow));
        assertThat(check(UNION.formatted(wide))).isEmpty();

        locked(UNION.formatted(wide));
        assertThat(check(UNION.formatted(narrow)).isEmpty()).isEqualTo(wide.equals("size"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"enum<p,q>", "list<enum<p,q>>?", "tuple<int,enum<p,q>>", "java<java.util.Map.Entry<String,Long>>"
            })
    void theTypeThatAFixNamesCanBeDeclared(String type) {
        locked(UNION.formatted(type));

        String declared = check(UNION.formatted("string")).replaceAll("(?s).*declare it as '(.*?)' again.*", "$1");

        assertThat(check(UNION.formatted(declared))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aParameterMayNotGoToANamesake(boolean wereBothLocked) {
        project.file("billing/status.yaml", "[paid, due]");
        if (wereBothLocked) {
            project.file("shipping/status.yaml", "[lost, sent]");
        }
        locked(UNION.formatted("list<billing.Status>"));
        project.file("shipping/status.yaml", "[lost, sent]");

        assertThat(check(UNION.formatted("list<billing.Status>"))).isEmpty();
        assertThat(check(UNION.formatted("list<shipping.Status>")))
                .contains("S.m", "declare it as 'list<billing.Status>' again");
        assertThat(lockText()).contains(wereBothLocked ? "list<Status@billing/status.yaml>" : "list<Status>");
    }

    @Test
    void theTypeOfAParameterMayMove() throws IOException {
        project.file("billing/status.yaml", "[paid, due]").file("shipping/status.yaml", "[lost, sent]");
        locked(UNION.formatted("billing.Status"));
        Files.move(project.in().resolve("billing"), project.in().resolve("money"));

        assertThat(check(UNION.formatted("money.Status"))).isEmpty();
    }

    @Test
    void ignoringCaseMayNotBringARetiredKeyBack() {
        String without = "{$style: enum, mega: {$aliases: [M]}, kilo: ~}";
        String ignoring = without.replace("{$style", "{$ignoreCase: true, $style");
        locked("{$style: enum, m: ~, mega: {$aliases: [M]}, kilo: ~}");
        locked(without, "S.m");

        assertThat(check(ignoring)).contains("\"m\" is retired", "remove $ignoreCase", "S.mega");
        locked(ignoring, "S.mega");
        assertThat(check(ignoring)).isEmpty();
    }

    @Test
    void aLockOfFormat1RaisesNoAlarmAtWhatItAccepted() {
        project.file("asconst.lock", """
        asconst-lock 1
        s.yaml S type retired="its code"
        s.yaml S member mega alias=M
        s.yaml S retired m key=m
        rate.yaml Rate type
        rate.yaml Rate member 1.5
        rate.yaml Rate member 2
        """).file("rate.yaml", "{$types: {key: decimal}, $members: [1.50, 2.0]}");
        String ignoring = "{$style: enum, $ignoreCase: true, mega: {$aliases: [M]}}";

        assertThat(check(ignoring)).isEmpty();
        locked(ignoring);
        assertThat(check(ignoring)).isEmpty();
        assertThat(lockText())
                .contains("member mega alias=M alias=m", "member 1.50")
                .doesNotContain("its code");
    }

    @Test
    void format2OpensWhole() {
        String frozen = Project.read(Path.of("src/test/resources/lock-2.txt"));
        project.file("asconst.lock", frozen)
                .file("billing/status.yaml", "[paid]")
                .file("ship,ping/status.yaml", "{$package: shipping, $members: [lost]}")
                .file("unit.yaml", "{$style: enum, mega: {$aliases: [M]}}");

        locked(UNION.formatted("tuple<billing.Status,shipping.Status?>"));
        assertThat(lockText())
                .isEqualTo(frozen.replace("lock 2", "lock 3").replace("form=object", "form=object with=jackson"));
        assertThat(check(UNION.formatted("tuple<shipping.Status,shipping.Status?>")))
                .contains("S.m");
    }

    @ParameterizedTest
    @CsvSource({"decimal, 1.50, 1.5", "double, 2.0, 2"})
    void aNumberIsLockedAsTheCodeWritesIt(String type, String written, String shortest) {
        locked("{$types: {key: " + type + "}, $members: [" + written + "]}");

        assertThat(check("['" + shortest + "']")).contains("lost the member \"" + written + "\"");
        assertThat(check("['" + written + "']")).isEmpty();
    }

    @Test
    void anAliasMayNotBecomeAnothersWireValueUnderGson() {
        String table = "{$style: enum, $lookup: [code], $wire: code, $with: [gson], $shape: table, created: {code: N, "
                + "$aliases: [new]}%s}";
        locked(table.formatted(""));

        assertThat(check(table.formatted(", fresh: {code: new}"))).contains("error: the alias \"new\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        $ignoreCase: true, AB: {c: x}, n: {c: ab} | Gson may have stored S.AB
        ab: {c: x}, n: {c: old}                   | the key "old" is retired
        ab: {c: x}, n: {c: z, $aliases: [o]}      | the c "o" is retired
        """)
    void underGsonKeysAndWireValuesMayNotTakeEachOthersPlace(String entries, String said) {
        String table = "{$style: enum, $shape: table, $with: [gson], $lookup: [c], $wire: c, %s}";
        locked(table.formatted("ab: {c: x}, old: {c: o}"));
        locked(table.formatted("ab: {c: x}"), "S.old");

        assertThat(check(table.formatted(entries))).contains(said);
        locked(table.formatted(entries), "S");
        assertThat(check(table.formatted(entries))).doesNotContain("error");
    }

    @Test
    void twoTypesOfOneNameInOneFileAreNotLocked() {
        project.file("s.yaml", "{$name: S, $package: a, $members: [x]}\n---\n{$name: S, $package: b, $members: [y]}");

        assertThat(project.report(project.lock())).contains("s.yaml:3:2: error", "a file of its own");
        assertThat(project.generate().succeeded()).isTrue();
    }

    @Test
    void aKeyThatItsTypeRespellsIsNotToldToBeItsOwnAlias() {
        locked("['007']");

        assertThat(check("{$types: {key: int}, $members: ['007']}")).contains("declare key in $types as string");
        assertThat(check("{$types: {key: string}, $members: ['007']}")).isEmpty();
    }

    /** The last column is the definition with the fix followed as it is printed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a: {n: 1} | c: {n: 1} | add $aliases: [a] to the row c | c: {n: 1, $aliases: [a]}
        a: {n: 1} | c: {n: 1} | and take the n "1" from "c" | a: {n: 1, $deprecated: true}, c: {n: 3}
        a: {n: 1} | a: {n: 1, $deprecated: true}, c: {n: 1} | to "a" alone, and give "c" another | a: {n: 1}, c: {n: 3}
        a: {n: 1} | a: {n: 5, $deprecated: true}, c: {n: 1} | its old value, n: 1, and give "c" | a: {n: 1}, c: {n: 3}
        a: {n: 1}, b: {n: 2} | $where: {n: 1}, a: {n: 1}, b: {n: 2} | change $where so that | a: {n: 1}, b: {n: 2}
        a: {n: [1, 2]} | a: {n: [1]} | add 2 to the n of "a" again | a: {n: [1, 2]}
        a: {n: 1, $aliases: [z]} | a: {n: 1} | keep z in the $aliases of "a" | a: {n: 1, $aliases: [z]}
        """)
    void aFixWorksWhenItIsFollowed(String before, String after, String fix, String fixed) {
        String table = "{$style: enum, $shape: table, $lookup: [n], %s}";
        locked(table.formatted(before));

        assertThat(check(table.formatted(after))).contains(fix);
        assertThat(check(table.formatted(fixed))).isEmpty();
    }

    @Test
    void theFixForARenameWorksInAListOfRows() {
        locked("{$key: id, $members: [{id: open}]}");

        assertThat(check("{$key: id, $members: [{id: opens}]}")).contains("add $aliases: [open] to the row opens");
        assertThat(check("{$key: id, $members: [{id: opens, $aliases: [open]}]}"))
                .isEmpty();
    }
}
