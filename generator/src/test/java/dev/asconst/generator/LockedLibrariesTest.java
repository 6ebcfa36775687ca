package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a lock guards with no line in the definition: numbers, and the libraries that write a type. */
class LockedLibrariesTest extends InProject {
    private Result lock(Request.Builder... requests) {
        return Asconst.lock(Stream.of(requests).map(Request.Builder::build).toList(), List.of());
    }

    @Test
    void numbersThatFindMembersCannotSwap() {
        project.file("level.yaml", "{$style: enum, low: 1, high: 2}");
        lock(project.request());
        project.file("level.yaml", "{$style: enum, low: 2, high: 1}");
        assertThat(project.report(project.generate())).contains("Level.low", "Level.high");
    }

    @Test
    void aNumberFromTheBuildIsFreeToChange() {
        project.file("level.yaml", "{$style: enum, $config: true, low: '${low:1}', high: 2}");
        lock(project.request());
        assertThat(project.generate(Map.of("low", "5")).problems()).isEmpty();
    }

    @Test
    void theLastLibraryCannotGoUnlessThatIsAccepted() {
        project.file("size.yaml", "{$with: [jackson, gson], $members: [a]}");
        lock(project.request());
        assertThat(project.file("size.yaml", "{$with: [gson], $members: [a]}")
                        .generate()
                        .problems())
                .isEmpty();
        assertThat(project.report(project.file("size.yaml", "[a]").generate()))
                .contains("write $with: [jackson, gson]");
        assertThat(lock(project.request()).succeeded()).isFalse();
        Asconst.lock(List.of(project.request().build()), List.of("Size"));
        assertThat(project.generate().problems()).isEmpty();
    }

    @Test
    void typeScriptKnowsNoLibraryAndForgetsNone() {
        project.file("size.yaml", "[a]");
        assertThat(lock(
                                project.request().with(List.of("jackson")),
                                project.request().forTypeScript(true))
                        .problems())
                .isEmpty();
        assertThat(Asconst.typescript(project.request().build()).problems()).isEmpty();
        assertThat(project.generate().succeeded()).isFalse();
    }

    @Test
    void twoExecutionsMayDifferInTheirLibraries() {
        project.file("size.yaml", "[a]");
        Request.Builder with = project.request().with(List.of("jackson"));
        assertThat(lock(with, project.request()).problems()).isEmpty();
        assertThat(lock(project.request(), with).problems()).isEmpty();
        assertThat(project.generate().problems()).isEmpty();
    }

    @Test
    void anEarlierFormatCannotSayWhetherTheLibraryWasStillThere() {
        project.file("level.yaml", "{$style: enum, low: 1}")
                .file("asconst.lock", "asconst-lock 2\nlevel.yaml Level type form=text\nlevel.yaml Level member low\n");
        assertThat(project.generate().problems()).isEmpty();
        lock(project.request());
        assertThat(project.in().resolve("asconst.lock"))
                .content()
                .contains("asconst-lock 3", "form=text", "lookup:value=1");
    }

    @Test
    void aLockThatIsNamedMustExistAndTheFixWorksForAHolderToo() {
        Request.Builder named = project.file("app.yaml", "port: 1").request().lockFile(root.resolve("my.lock"));
        assertThat(project.report(Asconst.generate(named.build()))).contains("my.lock: error: there is no lock here");
        lock(named);
        assertThat(Asconst.generate(named.build()).problems()).isEmpty();
    }
}
