package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cures for a list of rows whose keys are missing or repeated. */
final class KeyAdvice {
    /** What people call a key, the likeliest first. */
    private static final List<String> USUAL = List.of("id", "key", "code", "name");

    private KeyAdvice() {}

    /** {@code isDocument} if the list is a whole file, which has no room for a directive. */
    static String chooseKey(List<Mapping> rows, boolean isDocument) {
        List<Column> columns = new ArrayList<>(Column.of(rows));
        columns.removeIf(column -> distinct(column) == 0);
        columns.sort(Comparator.comparingInt(KeyAdvice::rank).thenComparingInt(column -> -distinct(column)));
        List<String> fit = columns.stream()
                .filter(column -> distinct(column) == rows.size())
                .map(Column::key)
                .toList();
        if (columns.isEmpty()) {
            return "add a field for $key, or put the list under a key, such as items:";
        }
        String cure = "write $key: "
                + Texts.yamlKey(Texts.brief(fit.isEmpty() ? columns.get(0).key() : fit.get(0)))
                + (isDocument ? ", with the list under $members: or in a $from file" : "");
        return fit.isEmpty()
                ? cure + "; no field differs in every row, so $fields or $except must then mend the rows that repeat it"
                : cure + "; the fields that could serve are " + Texts.some(fit);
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
        return "rename one of them; or make such rows one, by keeping the fields that they agree on: $fields: "
                + agreeing.stream().map(Texts::yamlKey).toList() + "; or drop rows with $except or $where";
    }

    /** A list or a mapping is equal only to itself. */
    private static Object textOf(@Nullable Node cell) {
        return cell == null || cell.isNull() ? "" : cell instanceof Scalar scalar ? scalar.text() : cell;
    }

    /** The usual words first, and then names that end in one, such as NumericCode. */
    private static int rank(Column column) {
        List<String> words = Name.of(column.key()).words();
        int usual =
                words.isEmpty() ? -1 : USUAL.indexOf(words.get(words.size() - 1).toLowerCase(Locale.ROOT));
        return usual < 0 ? 2 * USUAL.size() : words.size() == 1 ? usual : USUAL.size() + usual;
    }

    private static int distinct(Column column) {
        return (int) column.values().stream()
                .filter(value -> value instanceof Scalar && !value.isNull())
                .map(KeyAdvice::textOf)
                .distinct()
                .count();
    }
}
