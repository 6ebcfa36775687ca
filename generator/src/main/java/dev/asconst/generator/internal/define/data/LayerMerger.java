package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays one layer of data over another. The rows of a list merge by key, and {@link Overlay} does the rest. */
final class LayerMerger {

    private final @Nullable LocatedText keyField;
    private final Problems problems;
    private final List<Data.Replacement> replacements = new ArrayList<>();

    LayerMerger(@Nullable LocatedText keyField, Problems problems) {

        this.keyField = keyField;
        this.problems = problems;
    }

    List<Data.Replacement> replacements() {
        return replacements;
    }

    Node merge(Node lower, Node upper) {
        if (lower instanceof Sequence list
                && (upper instanceof Mapping || (upper instanceof Sequence && keyField != null))) {
            return rows(list, upper);
        }
        return Overlay.merge(lower, upper, List.of(), replacements, problems);
    }

    /** A list whose rows have keys, under more rows or under a mapping from keys to what each row gains. */
    private Node rows(Sequence lower, Node upper) {
        List<Node> rows = new ArrayList<>(lower.items());
        Map<String, List<Integer>> byKey = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            if (keyOf(rows.get(i)) instanceof Scalar key) {
                byKey.computeIfAbsent(key.text(), text -> new ArrayList<>()).add(i);
            }
        }
        if (upper instanceof Sequence list) {
            for (Node row : list.items()) {
                if (keyOf(row) instanceof Scalar key && byKey.containsKey(key.text())) {
                    mergeRows(rows, byKey.get(key.text()), key, row);
                } else {
                    rows.add(row);
                }
            }
        } else if (!byKey.isEmpty() || rows.isEmpty()) { // Else $key is missing or wrong, which is reported later.
            for (Entry entry : ((Mapping) upper).entries()) {
                List<Integer> matches = byKey.get(entry.name());
                if (keyField == null && !entry.value().isNull()) {
                    problems.error(
                            entry.value().at(),
                            "the layer below is a list of keys, which have no values or fields",
                            "give this key only directives, such as {$doc: ...}, or make that layer a mapping");
                } else if (matches == null) {
                    Overlay.checkHasData(entry, byKey.keySet(), problems);
                    rows.add(newRow(entry));
                } else if (!entry.value().isNull()
                        || !MemberSettings.of(entry.value()).hasData()) {
                    mergeRows(rows, matches, entry.key(), asRow(entry));
                }
            }
        }
        return lower.with(rows);
    }

    private void mergeRows(List<Node> rows, List<Integer> matches, Scalar key, Node upper) {
        for (int i : matches) {
            rows.set(i, Overlay.merge(rows.get(i), upper, List.of(key.text()), replacements, problems));
        }
    }

    private @Nullable Node keyOf(Node row) {
        return keyField == null ? row : row instanceof Mapping fields ? fields.get(keyField.text()) : null;
    }

    /** An entry's value as a list's item, which has the comment that the key had. */
    private static Node asRow(Entry entry) {
        return entry.value().withNotes(entry.value().notes().or(entry.key().notes()));
    }

    private Node newRow(Entry entry) {
        Node row = asRow(entry);
        if (keyField == null) {
            return entry.key().withNotes(row.notes());
        }
        if (keyOf(row) != null || !(row.isNull() || row instanceof Mapping)) {
            return row;
        }
        List<Entry> fields = new ArrayList<>(List.of(new Entry(Scalar.of(keyField), entry.key())));
        fields.addAll(row instanceof Mapping given ? given.entries() : List.of());
        return Mapping.at(entry.key(), fields).withNotes(row.notes());
    }
}
