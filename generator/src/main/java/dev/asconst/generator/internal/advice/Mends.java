package dev.asconst.generator.internal.advice;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Lookalikes;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.source.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers the problems of a trial with the lines that their cures ask for. It goes by a problem's place. */
final class Mends {
    private final Proposal proposal;
    private final Map<Integer, Doubt> doubts;
    private final Consumer<Consumer<Spot>> spots;
    private final Map<String, String> namedAfter;
    private final Set<String> names = new HashSet<>();

    /** {@code spots} visits the data, and {@code namedAfter} has the text that names each row, by its key. */
    Mends(
            Consumer<Consumer<Spot>> spots,
            Map<String, String> namedAfter,
            Map<Integer, Doubt> doubts,
            Proposal proposal) {
        this.spots = spots;
        this.namedAfter = namedAfter;
        this.doubts = doubts;
        this.proposal = proposal;
    }

    /** Returns whether the proposal has changed. The problems are those in the data file. */
    boolean apply(List<Problem> problems) {
        Map<Integer, List<Problem>> byLine = problems.stream().collect(Collectors.groupingBy(Problem::line));
        String before = proposal.text();
        Set<String> done = new HashSet<>();
        spots.accept(spot -> {
            Doubt doubt = spot.isKey() ? null : doubts.get(spot.node().offset());
            Place at = doubt == null ? spot.node().at() : doubt.at();
            for (Problem problem : byLine.getOrDefault(at.line(), List.of())) {
                if (problem.column() != at.column()) {
                    continue;
                }
                if (spot.isKey() && problem.isError() && done.add("name " + spot.path())) {
                    rename(spot, problem);
                } else if (!spot.isKey()
                        && !problem.isError()
                        && spot.node() instanceof Scalar value
                        && losesNothing(doubt)
                        && (doubt != null || isOpenToTypes(value))
                        && done.add("type " + spot.path())) {
                    declare(spot.path(), value, problem);
                }
            }
        });
        return !proposal.text().equals(before);
    }

    /** A declared type would also silence the doubts about text that the file has lost, such as all after a #. */
    private static boolean losesNothing(@Nullable Doubt doubt) {
        return doubt == null || doubt.kind().equals("after a value");
    }

    /** A word is text under any type, so a warning at its place is about something else. */
    private static boolean isOpenToTypes(Scalar value) {
        return value.kind() != ScalarKind.STRING
                || !value.text().matches("(?s)\\p{L}.*")
                || EmptyMarks.looksLikeOne(value.text())
                || Lookalikes.isLikeBoolean(value.text())
                || Lookalikes.isLikeNumber(value.text());
    }

    private void rename(Spot key, Problem problem) {
        Name name = Name.of(namedAfter.getOrDefault(key.path(), ((Scalar) key.node()).text()));
        String stem = name.isEmpty() ? "UNNAMED" : name.constant();
        int number = 2;
        while (!names.add(stem + "_" + number)) {
            number++;
        }
        proposal.add(Line.entry("$names", key.path(), stem + "_" + number, "Without this, " + problem.message() + "."));
    }

    /** A decimal keeps the zeros of 1.50, and text keeps everything. */
    private void declare(String path, Scalar value, Problem problem) {
        boolean isSecret = Secrets.isSecret(path);
        boolean isAmount = !isSecret
                && proposal.valueOf("$types", path) == null
                && value.kind() == ScalarKind.DECIMAL
                && value.number().matches("-?[0-9]*\\.[0-9]*0")
                && !Types.isLabel(path);
        List<Spot> empty = new ArrayList<>();
        // A table's own field is optional by itself.
        if (path.contains(".")) {
            spots.accept(spot -> {
                if (!spot.isKey() && spot.node().isNull() && spot.path().equals(path)) {
                    empty.add(spot);
                }
            });
        }
        proposal.add(Line.type(
                path,
                (isAmount ? "decimal" : "string") + (empty.isEmpty() ? "" : "?"),
                (isAmount ? "This keeps every digit." : "This keeps it as it is written.")
                        + (isSecret ? "" : " Without it, " + problem.message() + ".")));
    }
}
