package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.Column;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each item of a list its key: the item itself, or the field that {@code $key} names. */
final class ListKeys {
    private ListKeys() {}

    /** Returns null after reporting a list that has no keys at all. */
    static @Nullable List<Entry> entries(Sequence list, @Nullable Scalar field, Problems problems) {
        List<Mapping> rows = new ArrayList<>();
        for (Node item : list.items()) {
            if (item instanceof Mapping row) {
                rows.add(row);
            }
        }
        if (field == null && rows.size() * 2 > list.items().size()) {
            problems.error(rows.get(0).at(), "a list of mappings needs $key to name its rows", cure(rows, true));
            return null;
        }
        if (field != null && !list.items().isEmpty() && rows.stream().allMatch(row -> row.get(field.text()) == null)) {
            String cure = rows.isEmpty() ? "remove $key" : cure(rows, false);
            problems.error(field.at(), "no row has the field " + Texts.quote(field.text()), cure);
            return null;
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Node item : list.items()) {
            Scalar key = field == null ? itself(item, problems) : fieldOf(item, field.text(), problems);
            Entry earlier = key == null ? null : entries.putIfAbsent(key.text(), new Entry(key, item));
            if (key != null && earlier != null) {
                String message = "the key " + Texts.quote(key.text()) + " is written twice";
                problems.clash(key.at(), message, earlier.key().at(), "remove or rename one of them");
            }
        }
        return new ArrayList<>(entries.values());
    }

    private static @Nullable Scalar itself(Node item, Problems problems) {
        if (item instanceof Scalar scalar) {
            return scalar;
        }
        problems.error(
                item.at(),
                "each item of this list is a key, and this is " + item.describe(),
                "put it in quotes if it is text; or put the whole list under a key, such as items:, to keep it a list");
        return null;
    }

    private static @Nullable Scalar fieldOf(Node item, String field, Problems problems) {
        Node key = item instanceof Mapping row ? row.get(field) : null;
        if (key instanceof Scalar scalar && !(scalar.isNull() && scalar.text().isEmpty())) {
            return scalar;
        }
        problems.error(
                (key == null ? item : key).at(),
                "this row has no text in " + Texts.quote(field) + ", which $key makes its key",
                "give it one, or choose another $key");
        return null;
    }

    private static String cure(List<Mapping> rows, boolean missing) {
        List<String> fit = new ArrayList<>();
        for (Column column : Column.of(rows)) {
            Set<String> texts = new HashSet<>();
            for (Node value : column.values()) {
                if (value instanceof Scalar scalar && !scalar.isNull()) {
                    texts.add(scalar.text());
                }
            }
            if (texts.size() == rows.size()) {
                fit.add(column.first().name());
            }
        }
        if (fit.isEmpty()) {
            return "no field differs in every row: add one for $key, or put the list under a key, such as items:";
        }
        return "write $key: " + Texts.brief(fit.get(0))
                + (missing ? ", with the list under $members: or in a $from file" : "")
                + "; the fields that could serve are " + Texts.some(fit);
    }
}
