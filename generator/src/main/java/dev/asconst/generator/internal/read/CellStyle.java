package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.DatePattern;
import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Notation;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.problems.Finding;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the options {@code decimal}, {@code dates} and {@code empty} say of a file's values. */
public record CellStyle(
        @Nullable DecimalMark decimal, @Nullable DatePattern dates, Set<String> empty) {
    /** The file with each value read in this style. Keys stay as they are. */
    public DataFile applyTo(DataFile file) {
        if (decimal == null && dates == null && empty.isEmpty()) {
            return file;
        }

        Map<Notation, Notation> notations = new IdentityHashMap<>();
        UnaryOperator<Scalar> restyle = scalar -> {
            Notation notation = notations.computeIfAbsent(
                    scalar.notation(),
                    old -> new Notation(
                            decimal == null ? old.decimal() : decimal, dates, List.copyOf(empty), old.separator()));
            return restyled(scalar.withNotation(notation));
        };
        return new DataFile(
                file.source(),
                file.documents().stream()
                        .map(document -> map(document, restyle))
                        .toList(),
                file.skippedRows());
    }

    private Scalar restyled(Scalar scalar) {
        if (empty.contains(scalar.text())) {
            Finding finding = scalar.notes().finding();
            // The option says what the text means, and nothing about text that was lost.
            boolean isSettled = finding != null && finding.excuse() == Finding.Excuse.ANY_TYPE;
            return Scalar.ofCell(scalar.file(), scalar.offset(), "", scalar.notation())
                    .withKind(ScalarKind.NULL)
                    .withNotes(scalar.notes().withFinding(isSettled ? null : finding));
        }
        if (decimal == null || scalar.isNull()) {
            return scalar;
        }
        return Scalar.ofCell(scalar.file(), scalar.offset(), scalar.text(), scalar.notation())
                .withNotes(scalar.notes());
    }

    private static Node map(Node node, UnaryOperator<Scalar> change) {
        if (node instanceof Mapping mapping) {
            return mapping.with(mapping.entries().stream()
                    .map(entry -> new Entry(entry.key(), map(entry.value(), change)))
                    .toList());
        }
        return node instanceof Sequence list
                ? list.with(list.items().stream().map(item -> map(item, change)).toList())
                : change.apply((Scalar) node);
    }
}
