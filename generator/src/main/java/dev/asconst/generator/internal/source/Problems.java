package dev.asconst.generator.internal.source;

import dev.asconst.generator.Problem;
import dev.asconst.generator.Problem.Severity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects a run's problems, so that they can all be shown at once. */
public final class Problems {
    /** Of each severity. Past this many, one mistake is repeating itself, and more would only cost time. */
    private static final int MOST_KEPT = 1000;

    private final Map<String, Problem> kept = new LinkedHashMap<>();
    private int errors;
    private int warnings;

    public void error(Place at, String message, String cure) {
        add(Severity.ERROR, at, message, null, cure);
    }

    /** An error that involves an earlier place too. */
    public void clash(Place at, String message, Place other, String cure) {
        add(Severity.ERROR, at, message, other, cure);
    }

    /** An error about a word that is none of the choices. */
    public void unknown(Place at, String message, String word, Collection<String> choices) {
        error(at, message, errors < MOST_KEPT ? Suggestions.cure(word, choices) : "");
    }

    public void warning(Place at, String message, String cure) {
        add(Severity.WARNING, at, message, null, cure);
    }

    /** An error about a whole file or folder. */
    public void error(Path file, String message, String cure) {
        add(new Problem(Severity.ERROR, file, 0, 0, message, "", cure));
    }

    public void add(Problem problem) {
        count(problem.severity());
        kept.putIfAbsent(problem.toString(), problem);
    }

    /** The same problem, with its file's path spelt another way. */
    public static Problem moved(Problem p, Path file) {
        return new Problem(p.severity(), file, p.line(), p.column(), p.message(), p.excerpt(), p.cure());
    }

    /** Grows with each report, so a stage can tell whether it found anything. */
    public int errorCount() {
        return errors;
    }

    /** The problems, in the order of their places. */
    public List<Problem> list() {
        List<Problem> sorted = new ArrayList<>(kept.values());
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing(Problem::file)
                    .thenComparingInt(Problem::line)
                    .thenComparingInt(Problem::column));
        }
        if (Math.max(errors, warnings) > MOST_KEPT) {
            Severity severity = errors > MOST_KEPT ? Severity.ERROR : Severity.WARNING;
            Path file = sorted.get(sorted.size() - 1).file();
            String message = "only the first " + Texts.number(MOST_KEPT) + " problems are shown";
            sorted.add(new Problem(severity, file, 0, 0, message, "", "mend these, and run again"));
        }
        return sorted;
    }

    private int count(Severity severity) {
        return severity == Severity.ERROR ? ++errors : ++warnings;
    }

    private void add(Severity severity, Place at, String message, @Nullable Place other, String cure) {
        if (count(severity) > MOST_KEPT) {
            return;
        }
        String excerpt = at.excerpt() + (other == null ? "" : other + ": note: the other is here\n" + other.excerpt());
        // Aliases bring one place to light many times.
        kept.putIfAbsent(
                at + message, new Problem(severity, at.file().path(), at.line(), at.column(), message, excerpt, cure));
    }
}
