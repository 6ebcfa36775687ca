package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.tree.CellFormat;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.DatePattern;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the options {@code decimal}, {@code dates} and {@code empty} say of a file's values. */
public record CellOptions(
        @Nullable DecimalMark decimal, @Nullable DatePattern dates, Set<String> empty) {
    /** The file with each value read in this style. Keys stay as they are. */
    public DataFile applyTo(DataFile file) {
        if (decimal == null && dates == null && empty.isEmpty()) {
            return file;
        }

        Map<CellFormat, CellFormat> notations = new IdentityHashMap<>();
        UnaryOperator<Scalar> restyle = scalar -> {
            CellFormat cellFormat = notations.computeIfAbsent(
                    scalar.cellFormat(),
                    old -> new CellFormat(
                            decimal == null ? old.decimal() : decimal, dates, List.copyOf(empty), old.separator()));
            return restyled(scalar.withCellFormat(cellFormat));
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
            Finding finding = scalar.metadata().finding();
            // The option says what the text means, and nothing about text that was lost.
            boolean isSettled = finding != null && finding.excuse() == Finding.Excuse.ANY_TYPE;
            return Scalar.ofCell(scalar.file(), scalar.offset(), "", scalar.cellFormat())
                    .withKind(ScalarKind.NULL)
                    .withMetadata(scalar.metadata().withFinding(isSettled ? null : finding));
        }
        if (decimal == null || scalar.isNull()) {
            return scalar;
        }
        return Scalar.ofCell(scalar.file(), scalar.offset(), scalar.text(), scalar.cellFormat())
                .withMetadata(scalar.metadata());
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
