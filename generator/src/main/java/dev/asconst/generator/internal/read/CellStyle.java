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
import dev.asconst.generator.internal.problems.Doubt;
import java.util.HashMap;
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
        Map<Integer, Doubt> doubts = new HashMap<>(file.doubts());
        Map<Notation, Notation> notations = new IdentityHashMap<>();
        UnaryOperator<Scalar> restyle = scalar -> {
            Notation notation = notations.computeIfAbsent(
                    scalar.notation(),
                    old -> new Notation(
                            decimal == null ? old.decimal() : decimal, dates, List.copyOf(empty), old.isTable()));
            if (empty.contains(scalar.text())) {
                doubts.remove(scalar.offset());
                return new Scalar(
                        scalar.file(),
                        scalar.offset(),
                        "",
                        ScalarKind.NULL,
                        Node.Spelling.CELL,
                        scalar.notes(),
                        notation);
            }
            return decimal == null || scalar.isNull()
                    ? new Scalar(
                            scalar.file(),
                            scalar.offset(),
                            scalar.text(),
                            scalar.kind(),
                            scalar.spelling(),
                            scalar.notes(),
                            notation)
                    : Scalar.ofCell(scalar.file(), scalar.offset(), scalar.text(), notation);
        };
        return new DataFile(
                file.source(),
                file.documents().stream()
                        .map(document -> map(document, restyle))
                        .toList(),
                doubts);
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
