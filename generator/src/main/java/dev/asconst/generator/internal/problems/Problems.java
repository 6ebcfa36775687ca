package dev.asconst.generator.internal.problems;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Problem.Severity;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects a run's problems, so that they can all be shown at once. A mistake that repeats is cut short. */
public final class Problems {
    private static final int MAX_OF_A_KIND = 50;

    private static final int MAX_IN_A_FILE = 1000;

    /** Problems of one file that have one cause, or one fix. */
    private record Group(Path file, Severity severity, String kind) {}

    private record Note(Location at, String text) {}

    private static final class Tally {
        private int shown;
        private final Set<Location> hidden = new HashSet<>();
        private int firstLine;

        Tally plus(Tally later) {
            shown += later.shown;
            hidden.addAll(later.hidden);
            return this;
        }

        void count(Location at) {
            firstLine = shown++ == 0 ? at.line() : firstLine;
        }
    }

    /** A problem is worded last, when it is known which files are only partly used. */
    private final Map<String, Supplier<Problem>> kept = new LinkedHashMap<>();

    private final Map<Group, Tally> tallies = new LinkedHashMap<>();
    private final boolean keeps;

    private int errors;
    private String environment = "";

    public Problems() {
        this(true);
    }

    private Problems(boolean keeps) {
        this.keeps = keeps;
    }

    /**
     * A collector for data that need not be valid. It only counts the errors, and looks for no fix and no line number.
     */
    public static Problems ignored() {
        return new Problems(false);
    }

    public void error(Location at, String message, String fix) {
        if (admits(Severity.ERROR, at, message, fix)) {
            keep(Severity.ERROR, at, message, null, fix);
        }
    }

    /** An error that involves an earlier place too. */
    public void clash(Location at, String message, Location other, String fix) {
        error(at, message, other, "the other is here", fix);
    }

    /** An error with a note about a second place. */
    public void error(Location at, String message, Location other, String note, String fix) {
        if (admits(Severity.ERROR, at, message, fix)) {
            keep(Severity.ERROR, at, message, new Note(other, note), fix);
        }
    }

    /** An error about a word that is none of the choices. They are searched only if it will be shown. */
    public void unknown(Location at, String message, String word, Collection<String> choices) {
        if (admits(Severity.ERROR, at, message, message.replace(Texts.quote(word), ""))) {
            keep(Severity.ERROR, at, message, null, Suggestions.fix(word, choices));
        }
    }

    /** An error of a kind whose fix takes a search, which is made only if the error will be shown. */
    public void error(Location at, String kind, String message, Supplier<String> fix) {
        if (admits(Severity.ERROR, at, message, kind)) {
            keep(Severity.ERROR, at, message, null, fix.get());
        }
    }

    public void warning(Location at, String message, String fix) {
        if (admits(Severity.WARNING, at, message, fix)) {
            keep(Severity.WARNING, at, message, null, fix);
        }
    }

    /** An error about a whole file or folder. */
    public void error(Path file, String message, String fix) {
        add(new Problem(Severity.ERROR, file, 0, 0, message, "", fix));
    }

    public void add(Problem problem) {
        errors += problem.isError() ? 1 : 0;
        kept.putIfAbsent(problem.toString(), () -> problem);
    }

    /** Adds problems that were collected separately until they were known to matter. */
    public void addAll(Problems others) {
        errors += others.errors;
        kept.putAll(others.kept);
        for (Map.Entry<Group, Tally> each : others.tallies.entrySet()) {
            tallies.merge(each.getKey(), each.getValue(), Tally::plus);
        }
    }

    /** Runs a step for one environment. Its problems name that, since their places may be the definition's. */
    public <T> T inEnvironment(String name, Supplier<T> step) {
        environment = name;
        T result = step.get();
        environment = "";
        return result;
    }

    /** The number of errors so far, by which a stage can tell whether it has found any. */
    public int errorCount() {
        return errors;
    }

    /** The problems in the order of their places, and after those of a file the count of any that are not shown. */
    public List<Problem> list() {
        List<Problem> sorted = new ArrayList<>();
        for (Supplier<Problem> problem : kept.values()) {
            sorted.add(problem.get());
        }
        for (Map.Entry<Group, Tally> each : tallies.entrySet()) {
            Group group = each.getKey();
            Tally tally = each.getValue();
            if (!tally.hidden.isEmpty()) {
                String message = Texts.number(tally.hidden.size()) + " more in this file like the one on line "
                        + tally.firstLine;
                sorted.add(new Problem(
                        group.severity(),
                        group.file(),
                        0,
                        0,
                        message,
                        "",
                        "correct them in the same way as those above"));
            }
        }
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing(Problem::file)
                    .thenComparingInt(problem -> problem.line() == 0 ? Integer.MAX_VALUE : problem.line())
                    .thenComparingInt(Problem::column));
        }
        return sorted;
    }

    private boolean admits(Severity severity, Location at, String message, String kind) {
        errors += severity == Severity.ERROR ? 1 : 0;
        if (!keeps) {
            return false;
        }
        if (kept.containsKey(identity(at, message))) {
            return false; // YAML aliases and shared rules report one location many times.
        }
        Tally ofFile = tally(at, severity, "");
        Tally ofKind = ofFile.shown == MAX_IN_A_FILE ? ofFile : tally(at, severity, kind);
        if (ofKind == ofFile || ofKind.shown == MAX_OF_A_KIND) {
            ofKind.hidden.add(at);
            return false;
        }
        ofFile.count(at);
        ofKind.count(at);
        return true;
    }

    private Tally tally(Location at, Severity severity, String kind) {
        return tallies.computeIfAbsent(new Group(at.file().path(), severity, kind), group -> new Tally());
    }

    private void keep(Severity severity, Location at, String message, @Nullable Note note, String advice) {
        String fix = environment.isEmpty() ? advice : advice + " (in the environment " + Texts.brief(environment) + ")";
        kept.put(identity(at, message), () -> {
            SafeExcerpt line = new SafeExcerpt(at);
            List<String> secrets = new ArrayList<>(line.secrets());
            String excerpt = line.excerpt();
            if (note != null) {
                SafeExcerpt other = new SafeExcerpt(note.at());
                secrets.addAll(other.secrets());
                excerpt += note.at() + ": note: " + note.text() + "\n" + other.excerpt();
            }
            return new Problem(
                    severity,
                    at.file().path(),
                    at.line(),
                    at.column(),
                    Secrets.masked(message, secrets),
                    excerpt,
                    Secrets.masked(fix, secrets));
        });
    }

    private static String identity(Location at, String message) {
        return at.file().path() + ":" + at.offset() + ":" + message;
    }
}
