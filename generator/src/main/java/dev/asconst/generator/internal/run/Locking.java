package dev.asconst.generator.internal.run;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Result;
import dev.asconst.generator.Tool;
import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.lock.Break;
import dev.asconst.generator.internal.lock.Lock;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.FileMutex;
import dev.asconst.generator.internal.output.StagedFiles;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Commands;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Records what some executions generate in their locks. It changes all of those or none. */
public final class Locking {
    /** A lock as it would become. */
    private record Outcome(Path path, Lock next, boolean isChanged) {}

    private final List<String> accepted;
    private final Problems problems = new Problems();
    private final Set<String> records = new TreeSet<>();
    private final List<Path> sources = new ArrayList<>();
    private final Map<Path, List<RunScope>> scopes = new TreeMap<>();
    private final Map<Path, Path> spellings = new HashMap<>();
    private final List<Break> breaks = new ArrayList<>();
    private final Set<String> varying = new TreeSet<>();

    private Commands commands = Commands.of(Tool.COMMAND_LINE, "");

    public Locking(List<String> accepted) {
        this.accepted = accepted;
    }

    public Result run(List<Options> executions) {
        for (Options options : worthLocking(executions)) {
            commands = options.commands();
            LockCollector survey = new LockCollector(options);
            Result result = survey.run();
            result.problems().forEach(problems::add);
            sources.addAll(result.sources());
            records.addAll(survey.records());
            survey.scopes().forEach((path, scope) -> {
                spellings.putIfAbsent(FileNames.absolute(path), path);
                scopes.computeIfAbsent(FileNames.absolute(path), unused -> new ArrayList<>())
                        .add(scope);
            });
        }
        // The first look needs no mutex, so that a run that fails or changes nothing touches no folder.
        List<Outcome> outcomes = problems.errorCount() == 0 ? judge() : List.of();
        if (problems.errorCount() == 0 && outcomes.stream().anyMatch(Outcome::isChanged)) {
            outcomes = write(outcomes.get(0).path());
        }
        if (problems.errorCount() > 0) {
            List<Problem> found = problems.list();
            return new Result(
                    found,
                    sources,
                    List.of(),
                    "asconst found "
                            + Texts.count(
                                    (int) found.stream()
                                            .filter(Problem::isError)
                                            .count(),
                                    "error") + ", and has changed no lock");
        }
        return new Result(
                problems.list(),
                sources,
                outcomes.stream().filter(Outcome::isChanged).map(Outcome::path).toList(),
                summary(outcomes));
    }

    /**
     * The executions to lock. Those for tests count only if their lock is named or exists, since nobody stores them.
     */
    private static List<Options> worthLocking(List<Options> executions) {
        Set<Path> wanted = new HashSet<>();
        for (Options options : executions) {
            for (Path lock : LockFile.of(options)) {
                if (!options.isForTests() || options.lockFile().isPresent() || Files.exists(lock)) {
                    wanted.add(FileNames.absolute(lock));
                }
            }
        }
        return executions.stream()
                .filter(options -> !options.isForTests()
                        || LockFile.of(options).stream()
                                .map(FileNames::absolute)
                                .anyMatch(wanted::contains))
                .toList();
    }

    private List<Outcome> judge() {
        breaks.clear();
        List<Outcome> outcomes = new ArrayList<>();
        scopes.forEach((absolute, all) -> {
            LockFile file = LockFile.read(spellings.getOrDefault(absolute, absolute), problems);
            Lock old = file.parse(problems);
            if (old == null) {
                return;
            }
            Lock next = old;
            for (RunScope scope : all) {
                Lock.Verdict verdict = scope.check(next);
                breaks.addAll(verdict.breaks());
                varying.addAll(verdict.varying());
                next = verdict.next()
                        .without(verdict.varying().stream()
                                .filter(accepted::contains)
                                .toList());
                // Two executions may generate one type, and only one of them with a library.
                for (RunScope each : all) {
                    next = each == scope ? next : each.withoutLibraries(next);
                }
            }

            if (file.bytes() != null || !next.isEmpty() || all.stream().anyMatch(RunScope::needsFile)) {
                outcomes.add(new Outcome(file.path(), next, !file.has(next)));
            }
        });
        breaks.stream().filter(each -> !each.isAcceptedBy(accepted)).forEach(each -> each.report(commands, problems));
        if (outcomes.isEmpty()) {
            return outcomes;
        }
        for (String name : accepted) {
            // In a build of several modules, the type may be another's.
            boolean isOurs = scopes.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(scope -> scope.has(name.replaceFirst("(?s)\\..*", "")));
            if (isOurs && !varying.contains(name) && breaks.stream().noneMatch(each -> each.answersTo(name))) {
                problems.add(new Problem(
                        Problem.Severity.WARNING,
                        outcomes.get(0).path(),
                        0,
                        0,
                        "accept names " + Texts.quote(name) + ", which has no break",
                        "",
                        "check its spelling, or leave it out"));
            }
        }
        return outcomes;
    }

    private List<Outcome> write(Path first) {
        // A mutex beside the lock would stay among the user's sources.
        Path mutex = Path.of(
                System.getProperty("java.io.tmpdir"), "asconst-" + new Checksum().add(System.getProperty("user.name")));
        try {
            return FileMutex.holding(mutex, () -> {
                List<Outcome> outcomes = judge();
                if (problems.errorCount() == 0) {
                    save(outcomes);
                }
                return outcomes;
            });
        } catch (IOException e) {
            problems.error(
                    first,
                    "cannot write the lock: " + Texts.reason(e),
                    "check the folder's permissions, or set lockFile");
            return List.of();
        }
    }

    private static void save(List<Outcome> outcomes) throws IOException {
        try (StagedFiles staged = new StagedFiles("lock")) {
            for (Outcome outcome : outcomes) {
                if (outcome.isChanged()) {
                    Path file = FileNames.real(outcome.path());
                    staged.add(file, outcome.next().text().getBytes(StandardCharsets.UTF_8), FileNames.folderOf(file));
                }
            }
            staged.commit();
        }
    }

    private String summary(List<Outcome> outcomes) {
        List<String> lines = new ArrayList<>();
        outcomes.forEach(each -> lines.add((each.isChanged() ? "Wrote " : "Nothing new for ") + each.path() + ": "
                + each.next().size()));
        if (outcomes.isEmpty()) {
            lines.add("There is no enum or sealed type to lock");
        }
        breaks.forEach(each -> lines.add("Accepted " + each.names() + ": " + each.message()));
        if (!varying.isEmpty()) {
            lines.add(
                    "Not locked, since their members depend on a property of the build: " + String.join(", ", varying));
        }
        if (!records.isEmpty()) {
            lines.add("Passed over, since a record has no members: " + String.join(", ", records));
        }
        return String.join("\n", lines);
    }
}
