package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses a directive that drops what the definition itself adds to a {@code $from} file. */
final class DroppedOwnRowCheck {
    private final @Nullable SourceFile file;
    private final Problems problems;

    /** The fields that a filter asks about. Setting one may be the very way to keep a row, or to drop it. */
    private final Set<String> asked;

    /** {@code file} is the definition's, or null if its own data is all that there is to choose from. */
    DroppedOwnRowCheck(@Nullable SourceFile file, DataSettings dataSettings, Problems problems) {
        asked = new HashSet<>(dataSettings.where().fields());
        asked.addAll(dataSettings.except().fields());
        this.file = file;
        this.problems = problems;
    }

    void checkDropped(Row row, Directive directive, DataSettings.Filter filter) {
        if (file == null || (row.node().file() != file && ownCells(row).isEmpty())) {
            return;
        }
        Set<String> named = filter.fields();

        boolean varies = filter.varies();
        List<Entry> cells = ownCells(row);
        boolean decides = cells.stream().anyMatch(cell -> named.contains(cell.name()));
        Scalar key = row.key();
        if (row.node().file() == file) {
            if (!(varies && (decides || named.contains("key")))) {
                problems.error(
                        key == null ? row.node().at() : key.at(),
                        directive + " drops this row, which the definition itself adds",
                        "give it values that " + directive + " keeps, for " + Texts.some(named) + "; or remove it");
            }
        } else if (!cells.isEmpty() && !varies && !decides) {
            problems.error(
                    cells.get(0).key().at(),
                    directive + " drops the row that this field is for",
                    "remove the field, or change " + directive + " to keep the row");
        }
    }

    void checkFields(Row row, Set<String> kept) {
        for (Entry cell : ownCells(row)) {
            if (!kept.contains(cell.name()) && !asked.contains(cell.name())) {
                problems.error(
                        cell.key().at(),
                        "$fields drops " + cell.key().describe() + ", which the definition itself gives",
                        "add " + Texts.yamlKey(cell.name()) + " to $fields, or remove it here");
            }
        }
    }

    private List<Entry> ownCells(Row row) {
        return file == null
                ? List.of()
                : row.fields().stream()
                        .filter(cell -> cell.value().file() == file)
                        .toList();
    }
}
