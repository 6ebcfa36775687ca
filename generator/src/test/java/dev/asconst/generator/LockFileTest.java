package dev.asconst.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.asconst.generator.testing.InProject;
import dev.asconst.generator.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lock as a file: its format, its damage, and the executions that share it. */
class LockFileTest extends InProject {
    /** This file is the first format as it was released, and never changes. */
    private static final Path SAMPLE = Path.of("src/test/resources/lock-3.txt");

    private Path lock() {
        return project.in().resolve("asconst.lock");
    }

    private Project asInTheSample() {
        return project.file("shop/status.yaml", """
        $style: enum
        $with: jpa
        $lookup: code
        $wire: code
        open: {code: 1, $aliases: [new]}
        "on hold\\t\\"é\\"\\n日本\\\\\\ud800": {code: 3}
        """)
                .file("state.yaml", "{$style: sealed, $open: true, done: ~}")
                .file(
                        "problem.yaml",
                        "{$style: sealed, $with: jackson, t: ~, m: {$params: {id: 'long?', by: 'enum<a,b>'}}}");
    }

    private Request only(String pattern) {
        return project.request().includes(List.of(pattern)).execution(pattern).build();
    }

    @Test
    void theNewestFormatIsWrittenAndReadWhole() {
        asInTheSample();
        Path status = project.in().resolve("shop/status.yaml");
        String now = Project.read(status);
        Project.write(status, now + "shut: {code: 2}");
        project.lock();
        Project.write(status, now);
        project.lock("Status.shut");
        assertThat(lock()).usingCharset(StandardCharsets.UTF_8).hasContent(Project.read(SAMPLE));

        Project.write(lock(), Project.read(SAMPLE));
        assertThat(project.generate().summary()).startsWith("3 definitions").doesNotContain("lock,");
        Project.write(status, now + "lost: {code: 2}");
        assertThat(project.report(project.generate())).contains("is retired");
    }

    @Test
    void theFirstFormatOpensWholeAndBecomesTheNewest() {
        asInTheSample().file("asconst.lock", Project.read(Path.of("src/test/resources/lock-1.txt")));
        assertThat(project.generate().summary()).startsWith("3 definitions").doesNotContain("lock,");
        project.lock();
        assertThat(Project.read(lock())).isEqualTo(Project.read(SAMPLE));
    }

    @Test
    void aLockThatIsALinkIsWrittenWhereThatLeads() throws IOException {
        project.file("a.yaml", "[x]").lock();
        Path real = Files.move(lock(), root.resolve("real.lock"));
        Files.createSymbolicLink(lock(), real);
        project.file("a.yaml", "[x, y]").lock();
        assertThat(real).content().contains("member y");
    }

    @Test
    void lineEndsABomAndTheOrderOfLinesChangeNothing() {
        List<String> lines = new ArrayList<>(Project.read(SAMPLE).lines().toList());
        Collections.reverse(lines);
        lines.add(lines.get(0));
        asInTheSample().file("asconst.lock", "\ufeff" + String.join("\r\n", lines));

        assertThat(project.generate().summary()).startsWith("3 definitions").doesNotContain("lock,");
        project.lock();
        assertThat(Project.read(lock())).isEqualTo(Project.read(SAMPLE));
        assertThat(project.report(project.file("problem.yaml", "[t]").generate()))
                .contains("lost the member \"m\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        (?s).+            | ``                        | 1:1: error: the lock is damaged, or is no lock
        lock 3            | lock 4                    | 2:1: error: the lock has a newer format
        \\n\\n            | \\n<<<<<<< HEAD\\n        | 3:1: error: the lock has a conflict marker
        (?s)hold.*        | hol                       | this line cannot be read
        alias=new         | alias                     | this line cannot be read
        alias=new         | colour=new                | this line cannot be read
        member open       | mumber open               | this line cannot be read
        .*Status type.*   | ``                        | lacks the line of the type Status
        (.*open).*        | $0\\n$1                   | two different lines for this member
        """)
    void aDamagedLockIsAnErrorForEveryGoal(String pattern, String replacement, String said) {
        String damaged = Project.read(SAMPLE).replaceFirst(pattern, replacement.translateEscapes());
        asInTheSample().file("asconst.lock", damaged);

        for (Result result : List.of(project.generate(), project.lock("Status", "Problem"))) {
            assertThat(result.succeeded()).isFalse();
            assertThat(project.report(result)).contains("asconst.lock:", said);
        }
        assertThat(Project.read(lock())).isEqualTo(damaged);
    }

    @Test
    void aFolderInTheLocksPlaceIsAnError() throws IOException {
        project.file("a.yaml", "[x]").generate();
        Files.createDirectory(lock());

        assertThat(project.report(project.generate())).contains("cannot read the lock");
    }

    @Test
    void aNewChangedOrDeletedLockEndsAnUpToDateRun() throws IOException {
        project.file("a.yaml", "[x]").generate();

        project.lock();
        assertThat(project.generate().summary()).doesNotContain("up to date");
        assertThat(project.generate().summary()).contains("up to date");
        Project.write(lock(), Project.read(lock()) + "a.yaml A member y\n");
        assertThat(project.generate().succeeded()).isFalse();
        Files.delete(lock());
        assertThat(project.generate().summary()).contains("1 unchanged");
    }

    @Test
    void aFileMayMoveEvenToAnotherExecutionAndIsStillGuarded() throws IOException {
        project.file("one/a.yaml", "[x, y]").lock();
        Files.delete(project.in().resolve("one/a.yaml"));
        assertThat(project.report(Asconst.generate(only("one/*"))))
                .contains("asconst.lock:4:1: error: the type A of one/a.yaml is gone");
        assertThat(Asconst.generate(only("two/*")).problems()).isEmpty();

        project.file("two/a.yaml", "[x]");
        assertThat(Asconst.generate(only("one/*")).problems()).isEmpty();
        assertThat(project.report(Asconst.generate(only("two/*")))).contains("lost the member \"y\"");

        project.file("two/a.yaml", "[x, y]").lock();
        assertThat(lock()).content().contains("two/a.yaml A member y").doesNotContain("one/");
    }

    @Test
    void theLinesThatAMergeLeavesUnderAnOldPathAreTakenOver() {
        project.file("new/a.yaml", "[x, y]").lock();
        Project.write(lock(), Project.read(lock()) + "a.yaml A type\na.yaml A member y\na.yaml A retired z key=z\n");

        assertThat(project.lock().problems()).isEmpty();
        assertThat(lock()).content().contains("new/a.yaml A retired z").doesNotContain("\na.yaml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sub", "sub/a.yaml"})
    void aPartOfTheSourceFolderIsHeldToItsLock(String input) {
        project.file("sub/a.yaml", "[x, y]").file("b.yaml", "[x]").lock();
        project.file("sub/a.yaml", "[x]");

        assertThat(Asconst.generate(Request.builder(List.of(project.in().resolve(input)), project.out())
                                .projectDirectory(root)
                                .build())
                        .problems())
                .singleElement()
                .asString()
                .contains("lost the member \"y\"");
    }

    @Test
    void typesOfOneNameAreKeptApart() {
        project.file("one/a.yaml", "[x]").file("two/a.yaml", "[y]");
        Asconst.lock(List.of(only("one/*")), List.of());
        Asconst.lock(List.of(only("two/*")), List.of());

        assertThat(project.generate().problems()).isEmpty();
        assertThat(project.report(project.file("one/a.yaml", "[y]").generate())).contains("lost the member \"x\"");
    }

    @Test
    void executionsThatLockAtOnceLoseNoLine() throws Exception {
        List<Callable<Result>> runs = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            project.file("a" + i + ".yaml", "[x]");
            Request request = only("a" + i + ".yaml");
            runs.add(() -> Asconst.lock(List.of(request), List.of()));
        }
        ExecutorService pool = Executors.newFixedThreadPool(runs.size());
        for (Future<Result> run : pool.invokeAll(runs)) {
            assertThat(run.get().problems()).isEmpty();
        }
        pool.shutdown();

        assertThat(Project.read(lock()).lines().filter(line -> line.endsWith("member x")))
                .hasSize(8);
        assertThat(Project.filesBelow(project.in())).hasSize(9);
    }

    @Test
    void oneLockElsewhereServesSeveralFoldersAndOneBreakStopsThemAll() {
        Path shared = root.resolve("api/stored.lock");
        project.file("main/a.yaml", "[x, y]").file("test/b.yaml", "[x]");
        List<Request> requests = Stream.of("main", "test")
                .map(folder -> Request.builder(List.of(project.in().resolve(folder)), project.out())
                        .lockFile(shared)
                        .build())
                .toList();
        assertThat(project.report(Asconst.generate(requests.get(0)))).contains("there is no lock here");
        assertThat(Asconst.lock(requests, List.of()).changed()).containsExactly(shared);
        String old = Project.read(shared);

        project.file("main/a.yaml", "[x]").file("test/b.yaml", "[x, z]");

        assertThat(Asconst.generate(requests.get(0)).succeeded()).isFalse();
        assertThat(Asconst.generate(requests.get(1)).succeeded()).isTrue();
        assertThat(Asconst.lock(requests, List.of()).succeeded()).isFalse();
        assertThat(shared).hasContent(old);
    }

    @Test
    void anExecutionThatAsksForHoldersPassesOverTheirLines() {
        project.file("a.yaml", "[x]").lock();

        assertThat(project.generate(Style.HOLDER).problems()).isEmpty();
    }

    @Test
    void withNothingToLockNoFileIsMade() {
        assertThat(project.file("a.yaml", "n: 1").lock().summary()).contains("no enum or sealed type");
        assertThat(lock()).doesNotExist();
    }
}
