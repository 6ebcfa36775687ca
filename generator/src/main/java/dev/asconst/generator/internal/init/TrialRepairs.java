package dev.asconst.generator.internal.init;

import dev.asconst.generator.Problem;
import dev.asconst.generator.internal.advice.Secrets;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Doubt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Answers the doubts of a trial with types, and its errors at keys with names. It goes by kinds and places. */
final class TrialRepairs {
    private final Proposal proposal;
    private final Map<Integer, Doubt> ofReader;
    private final Consumer<Consumer<NodeAtPath>> data;
    private final Map<String, String> namedAfter;
    private final Set<String> names = new HashSet<>();

    /** {@code data} visits the data, and {@code namedAfter} has the text that names each row, by its key. */
    TrialRepairs(
            Consumer<Consumer<NodeAtPath>> data, Map<String, String> namedAfter, DataFile file, Proposal proposal) {
        this.data = data;
        this.namedAfter = namedAfter;
        this.proposal = proposal;
        ofReader = file.doubts();
    }

    /** Returns whether the proposal has changed. The problems are those in the data file. */
    boolean apply(List<Problem> problems, List<Doubt> doubts) {
        Map<List<Integer>, Problem> errors = new HashMap<>();
        problems.stream()
                .filter(Problem::isError)
                .forEach(error -> errors.putIfAbsent(List.of(error.line(), error.column()), error));
        Map<Integer, Doubt> byOffset = new HashMap<>();
        doubts.forEach(doubt -> byOffset.putIfAbsent(doubt.at().offset(), doubt));

        Map<String, NodeAtPath> misnamed = new LinkedHashMap<>();
        Map<String, Doubt> mistyped = new LinkedHashMap<>();
        Set<String> optional = new HashSet<>();
        Set<String> withText = new HashSet<>();
        String before = proposal.text();
        data.accept(each -> {
            if (each.isKey()) {
                Problem error = errors.isEmpty()
                        ? null
                        : errors.get(List.of(
                                each.node().at().line(), each.node().at().column()));
                if (error != null && misnamed.putIfAbsent(each.path(), each) == null) {
                    rename(each, error);
                }
            } else if (each.node().isNull()) {
                optional.add(each.path());
            } else if (each.node() instanceof Scalar value) {
                if (value.kind() == ScalarKind.STRING) {
                    withText.add(each.path());
                }
                Doubt doubt = ofReader.getOrDefault(value.offset(), byOffset.get(value.offset()));
                if (doubt != null
                        && doubt.kind().isMendedByType()
                        && byOffset.containsKey(doubt.at().offset())) {
                    mistyped.putIfAbsent(each.path(), doubt);
                }
            }
        });
        // A table's own field is optional by itself.
        mistyped.forEach((path, doubt) ->
                declare(path, doubt, optional.contains(path) && path.contains("."), withText.contains(path)));
        return !proposal.text().equals(before);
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

    /** A decimal keeps the zeros of 1.50, and text keeps everything. */
    private void declare(String path, Doubt doubt, boolean isOptional, boolean hasText) {
        boolean isSecret = Secrets.isSecret(path);
        boolean isAmount = doubt.kind() == Doubt.Kind.LOST_ZEROS
                && !isSecret
                && !hasText
                && !TypeProposals.isLabel(path)
                && !proposal.has(Directive.TYPES, path);
        String reason = isAmount ? "This keeps every digit." : "This keeps it as it is written.";
        if (!isSecret) {
            reason += " Without it, " + doubt.message() + ".";
        }

        if (doubt.kind() == Doubt.Kind.ROUNDED && !isSecret) {
            proposal.note("Check the data: " + doubt.message() + ".");
        }
        String type = isAmount ? "decimal" : "string";
        proposal.add(Line.type(path, isOptional ? type + "?" : type, reason));
    }
}
