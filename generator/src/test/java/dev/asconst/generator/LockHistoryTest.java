package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InLockedProject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a lock remembers from one change to the next, and how it tells lookups, parameters and namesakes apart. */
class LockHistoryTest extends InLockedProject {
    private static final String TABLE = "{$style: enum, $shape: table, %s}";
    private static final String GSON = TABLE.formatted("$with: gson, $lookup: c, $wire: c, %s");
    private static final String UNION = "{$style: sealed, $with: jackson, t: ~, m: {$params: {%s}}}";

    @Test
    void wireMayNotNameAnotherField() {
        String wired = TABLE.formatted("$with: jpa, $lookup: [c, d], $wire: %s, a: {c: 1, d: 2}, b: {c: 2, d: 1}");
        locked(wired.formatted("c"));

        assertThat(check(wired.formatted("d")))
                .contains("error", "stored as its c", "written as its d", "write $wire: c", "--accept S\n");
    }

    @Test
    void aUnionMayNotLoseItsLastMemberWithParameters() {
        locked(UNION.formatted("id: long"));

        assertThat(check("{$style: sealed, $with: jackson, t: ~, m: ~}"))
                .contains("error", "was stored as an object", "keep a member with $params");
    }

    @Test
    void aLockMadeWithoutTheLibraryStillKnowsHowMembersWereWritten() {
        locked("{$style: sealed, $with: jackson, t: ~}");
        project.file("s.yaml", "{$style: sealed, t: ~}").lock("S");

        assertThat(check(UNION.formatted("id: long"))).contains("error", "was stored as a text", "as an object");
    }

    @Test
    void aLookupIsGoneEvenIfAnotherHadTheSameValues() {
        String table = TABLE.formatted("$lookup: %s, a: {c: 1, d: 1}, b: {c: 2, d: 2}");
        locked(table.formatted("[c, d]"));

        assertThat(check(table.formatted("[d]"))).contains("error: S has lost its lookup by \"c\"");
    }

    @Test
    void twoRenamedLookupsAreToldApartByTheMembersThatTheyFind() {
        locked(TABLE.formatted("$lookup: [c, d], a: {c: 1, d: 2}, b: {c: 2, d: 1}"));

        assertThat(check(TABLE.formatted("$lookup: [x, y], a: {x: 2, y: 1}, b: {x: 1, y: 2}")))
                .isEmpty();
    }

    @Test
    void theValuesOfALookupThatIsGoneAreRetired() {
        locked(TABLE.formatted("$lookup: c, a: {c: 1}, b: {c: 2}"));
        locked(TABLE.formatted("a: {c: 1}, b: {c: 2}"), "S");

        assertThat(check(TABLE.formatted("$lookup: c, a: {c: 1}, b: {c: 2}"))).isEmpty();
        assertThat(check(TABLE.formatted("$lookup: c, a: {c: 2}, b: {c: 1}")))
                .contains("the c \"1\" is retired", "the c \"2\" is retired");
    }

    @Test
    void aValueThatOnlyIgnoreCaseReadsStaysGuarded() {
        locked(TABLE.formatted("$lookup: c, a: {c: x}"));
        locked(TABLE.formatted("$ignoreCase: true, $lookup: c, a: {c: X}"));

        assertThat(check(TABLE.formatted("$lookup: c, a: {c: X}"))).contains("error: S.a may be stored by the c \"x\"");
    }

    @Test
    void aMemberThatCameBackMayTakeItsOldCodeUnderANewKey() {
        String table = TABLE.formatted("$lookup: c, open: {c: 1}%s");
        locked(table.formatted(", shut: {c: 2}"));
        locked(table.formatted(""), "S.shut");
        locked(table.formatted(", shut: {c: 3}"), "S.shut");

        assertThat(check(table.formatted(", closed: {c: [3, 2], $aliases: shut}")))
                .isEmpty();
    }

    @Test
    void underGsonAnEarlierKeyMayBeItsOwnMembersWireValue() {
        locked(GSON.formatted("a: {c: a}"));

        assertThat(check(GSON.formatted("b: {c: a, $aliases: a}"))).isEmpty();
    }

    @Test
    void underGsonAKeyThatIsAnothersWireValueMayNotBecomeAnAlias() {
        locked(TABLE.formatted("$with: jpa, $lookup: c, $wire: c, a: {c: x}, n: {c: a}"));

        assertThat(check(GSON.formatted("b: {c: x, $aliases: a}, n: {c: a}")))
                .contains("error: Gson may have stored S.b as the map key \"a\"");
    }

    @Test
    void underGsonAnAliasMayLookLikeAnothersNumber() {
        locked(GSON.formatted("a: {c: 1}, b: {c: 2}"));

        assertThat(check(GSON.formatted("a: {c: 1, $aliases: '2'}, b: {c: 2}"))).doesNotContain("error");
    }

    @Test
    void anEnumParameterThatIsGoneIsOneBreakAndMayBeKeptAsOptional() {
        locked(UNION.formatted("by: 'enum<a,b>', to: 'enum<p,q>'"));

        assertThat(project.file("s.yaml", UNION.formatted("to: 'enum<p,q>'"))
                        .generate()
                        .problems())
                .singleElement()
                .asString()
                .contains("\"by\", which is gone", "as by: 'enum<a,b>?'");
        assertThat(check(UNION.formatted("by: 'enum<a,b>?', to: 'enum<p,q>'"))).isEmpty();
    }

    @Test
    void aRetiredEnumParameterIsNamedWithItsValues() {
        locked(UNION.formatted("id: long, by: 'enum<a,b>'"));
        locked(UNION.formatted("id: long"), "S.m");

        assertThat(check(UNION.formatted("id: long, by: 'int?'"))).contains("retired parameter \"by\" as enum<a,b>,");
    }

    @Test
    void aRetiredEnumParameterComesBackOnlyWithItsValues() {
        locked(UNION.formatted("id: long, by: 'enum<a,b>'"));
        locked(UNION.formatted("id: long"), "S.m");

        assertThat(check(UNION.formatted("id: long, by: 'enum<a,x>?'")))
                .contains("retired parameter \"by\" as enum<a,b>,");
        assertThat(check(UNION.formatted("id: long, by: 'enum<a,b,x>?'"))).doesNotContain("error");
    }

    @Test
    void whatCannotBeGeneratedIsNotLocked() {
        project.file("s.yaml", GSON.formatted("a: {c: x}, n: {c: a}"));

        assertThat(project.report(project.lock()))
                .contains("error: \"a\" is one member's key and another's $wire value");
        assertThat(project.in().resolve("asconst.lock")).doesNotExist();
    }

    @Test
    void anExecutionThatReadsOneOfTwoNamesakesKeepsThemApart() {
        project.file("billing/status.yaml", "[paid]").file("shipping/status.yaml", "[sent]");
        locked(UNION.formatted("p: billing.Status"));
        String old = lockText();

        Result result = Asconst.lock(
                List.of(project.request()
                        .includes(List.of("s.yaml", "billing/*"))
                        .build()),
                List.of());

        assertThat(result.problems()).isEmpty();
        assertThat(lockText()).isEqualTo(old).contains("Status@billing/status.yaml");
    }

    @Test
    void aParameterMayReferToANamesakeThatAnotherLockGuards() {
        project.file("one/billing/status.yaml", "[paid]")
                .file("two/shipping/status.yaml", "[sent]")
                .file("one/s.yaml", UNION.formatted("p: shipping.Status"));
        Request both = Request.builder(
                        List.of(project.in().resolve("one"), project.in().resolve("two")), project.out())
                .build();

        assertThat(Asconst.lock(List.of(both), List.of()).problems()).isEmpty();
        assertThat(Asconst.generate(both).problems()).isEmpty();
    }
}
