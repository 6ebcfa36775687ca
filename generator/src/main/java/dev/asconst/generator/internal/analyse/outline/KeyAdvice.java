package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.advice.Cells;
import dev.asconst.generator.internal.advice.Keys;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cures for a list of rows whose keys are missing or repeated. */
final class KeyAdvice {

    private KeyAdvice() {}

    /** {@code isDocument} if the list is a whole file, which has no room for a directive. */
    static String chooseKey(List<Mapping> rows, boolean isDocument) {
        List<Cells> fields = Cells.of(rows);
        List<Cells> ranked = Keys.ranked(fields);
        if (ranked.isEmpty()) {
            return "add a field for $key, or put the list under a key, such as items:";
        }
        List<Cells> fit = ranked.stream().filter(Cells::tellsRowsApart).toList();
        Cells key = fit.isEmpty() ? ranked.get(0) : fit.get(0);
        Cells names = Naming.insteadOf(key, fields);
        String cure = "write $key: " + Texts.yamlKey(Texts.brief(key.name()))
                + (names == null ? "" : " and $nameFrom: " + Texts.yamlKey(Texts.brief(names.name())))
                + (isDocument ? ", with the list under $members: or in a $from file" : "");
        return fit.isEmpty()
                ? cure
                        + "; no field is unique to each row, so also use $fields to merge the rows that share a key, "
                        + "or $except to drop them"
                : cure + "; the fields that could serve are "
                        + Texts.some(fit.stream().map(Cells::name).toList());
    }

    static String correctKey(List<Mapping> rows, String wrong) {
        String nearest = Suggestions.nearest(
                wrong, Column.of(rows).stream().map(Column::key).toList());
        return nearest == null ? chooseKey(rows, false) : "did you mean $key: " + Texts.yamlKey(nearest) + "?";
    }

    static String mendRepeats(List<Mapping> rows, String keyField) {
        Set<String> agreeing =
                new LinkedHashSet<>(Column.of(rows).stream().map(Column::key).toList());
        Map<String, Mapping> firsts = new HashMap<>();
        for (Mapping row : rows) {
            Mapping first = row.get(keyField) instanceof Scalar key && !key.isNull()
                    ? firsts.putIfAbsent(key.text(), row)
                    : null;
            if (first != null) {
                agreeing.removeIf(field -> !Objects.equals(textOf(first.get(field)), textOf(row.get(field))));
            }
        }
        return "rename one of them; or merge such rows, by keeping only the fields that they agree on: $fields: "
                + agreeing.stream().map(Texts::yamlKey).toList() + "; or drop rows with $except or $where";
    }

    /** A list or a mapping is equal only to itself. */
    private static Object textOf(@Nullable Node cell) {
        return cell == null || cell.isNull() ? "" : cell instanceof Scalar scalar ? scalar.text() : cell;
    }
}
