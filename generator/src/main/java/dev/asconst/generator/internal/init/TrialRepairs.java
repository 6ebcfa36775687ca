package dev.asconst.generator.internal.init;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gives a name to each key for which a trial found none that Java allows. It goes by the places of the errors. */
final class TrialRepairs {
    private final Proposal proposal;
    private final Consumer<Consumer<NodeAtPath>> data;
    private final Map<String, String> namedAfter;
    private final Set<String> names = new HashSet<>();

    /** {@code data} visits the data, and {@code namedAfter} has the text that names each row, by its key. */
    TrialRepairs(Consumer<Consumer<NodeAtPath>> data, Map<String, String> namedAfter, Proposal proposal) {
        this.data = data;
        this.namedAfter = namedAfter;
        this.proposal = proposal;
    }

    /** Returns whether the proposal has changed. The problems are those that Java has with the data file. */
    boolean apply(List<Problem> problems) {
        Map<List<Integer>, Problem> errors = new HashMap<>();
        problems.stream()
                .filter(Problem::isError)
                .forEach(error -> errors.putIfAbsent(List.of(error.line(), error.column()), error));
        Set<String> renamed = new HashSet<>();
        data.accept(each -> {
            Place at = each.node().at();
            Problem error = each.isKey() ? errors.get(List.of(at.line(), at.column())) : null;
            if (error != null && renamed.add(each.path())) {
                rename(each, error);
            }
        });
        return !renamed.isEmpty();
    }

    private void rename(NodeAtPath key, Problem error) {
        Name name = Name.of(namedAfter.getOrDefault(key.path(), ((Scalar) key.node()).text()));
        String stem = name.isEmpty() ? "UNNAMED" : name.constant();
        int number = 2;
        while (!names.add(stem + "_" + number)) {
            number++;
        }
        proposal.add(
                Line.entry(Directive.NAMES, key.path(), stem + "_" + number, "Without this, " + error.message() + "."));
    }
}
