package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Puts a list whose rows have keys under more rows, or under a mapping from keys to what each row gains. */
final class RowMerger {
    private final Sequence lower;
    private final @Nullable LocatedText keyField;
    private final NewRows newRows;
    private final BiConsumer<Node, Node> checkRows;
    private final Problems problems;
    private final List<Node> rows;
    private final Map<String, List<Integer>> byKey = new LinkedHashMap<>();
    private final Set<String> fields = new HashSet<>();
    private final Map<Integer, Overlay> changed = new HashMap<>();

    /** The layer as a mapping from keys to rows. */
    private final List<Entry> upperRows = new ArrayList<>();

    /** {@code checkRows} is given both layers as mappings from keys to rows. */
    RowMerger(
            Sequence lower,
            @Nullable LocatedText keyField,
            NewRows newRows,
            BiConsumer<Node, Node> checkRows,
            Problems problems) {
        this.lower = lower;
        this.keyField = keyField;
        this.newRows = newRows;
        this.checkRows = checkRows;
        this.problems = problems;
        rows = new ArrayList<>(lower.items());
    }

    Node merge(Node upper) {
        List<Entry> lowerRows = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (keyOf(rows.get(i)) instanceof Scalar key) {
                byKey.computeIfAbsent(key.text(), text -> new ArrayList<>()).add(i);
                lowerRows.add(new Entry(key, rows.get(i)));
            }
            fields.addAll(rows.get(i).keys());
        }
        if (upper instanceof Sequence list) {
            mergeList(list);
        } else if (!byKey.isEmpty() || rows.isEmpty()) { // Else $key is missing or wrong, which is reported later.
            ((Mapping) upper).entries().forEach(this::mergeEntry);
        }
        checkRows.accept(Mapping.at(lower, lowerRows), Mapping.at(upper, upperRows));
        changed.forEach((index, overlay) -> rows.set(index, overlay.toNode()));
        return lower.with(rows);
    }

    private void mergeList(Sequence upper) {
        Set<String> seen = new HashSet<>();
        for (Node row : upper.items()) {
            Scalar key = keyOf(row) instanceof Scalar text ? text : null;
            List<Integer> matches = key == null ? null : byKey.get(key.text());
            if (key == null || matches == null) {
                rows.add(row);
            } else if (seen.add(key.text())) {
                lay(matches, key.text(), row);
            } else {
                // It stays a second row, as in the lowest layer, which is an error unless a filter drops one.
                rows.add(overlay(matches.get(0), key.text()).lay(row).toNode());
            }
            if (key != null) {
                upperRows.add(new Entry(key, row));
            }
        }
    }

    private void mergeEntry(Entry entry) {
        upperRows.add(entry);
        List<Integer> matches = byKey.get(entry.name());
        if (keyField == null && !entry.value().isNull()) {
            problems.error(
                    entry.value().at(),
                    "the layer below is a list of keys, which have no values or fields",
                    "give this key only directives, such as {$doc: ...}, or make that layer a mapping");
        } else if (matches != null) {
            if (!entry.value().isNull() || !MemberSettings.of(entry.value()).hasData()) {
                lay(matches, entry.name(), asRow(entry));
            } else if (keyField != null && !((Scalar) entry.value()).text().isEmpty()) {
                problems.error(
                        entry.key().at(),
                        "an empty value changes nothing in the row " + Texts.quote(entry.name()),
                        "to drop the row, write $except: {" + Texts.yamlKey(keyField.text()) + ": "
                                + Texts.yamlKey(entry.name()) + "}; else remove this line");
            }
        } else if (!setsCell(entry) && isRow(entry)) {
            Overlay.checkHasData(entry, byKey.keySet(), problems);
            byKey.put(entry.name(), List.of(rows.size()));
            rows.add(newRow(entry));
        }
    }

    /** Returns false after reporting a value that no new row can be. */
    private boolean isRow(Entry entry) {
        if (entry.value().canBeRow()) {
            return true;
        }
        DataPath.Split split = Objects.requireNonNullElse(
                DataPath.of(entry.name()).splitLast(), new DataPath.Split(entry.name(), "field"));
        String key = split.before();
        String nearest = key.length() < 3 ? null : Suggestions.nearest(key, byKey.keySet());
        problems.error(
                entry.key().at(),
                "no layer below has a row " + Texts.quote(key),
                (nearest == null ? "" : "did you mean " + Texts.brief(nearest) + "? Else ")
                        + "add the row with its fields, like " + Texts.yamlKey(key) + ": {"
                        + Texts.yamlKey(split.after()) + ": ...}");
        return false;
    }

    /** Takes a dotted key for a row's key and a field, unless its value makes it a new row. */
    private boolean setsCell(Entry entry) {
        if (keyField == null) {
            return false;
        }
        boolean couldBeRow = entry.value().canBeRow();
        DataPath path = DataPath.of(entry.name());
        for (String head : path.heads()) {
            List<Integer> matches = byKey.get(head);
            if (matches == null) {
                continue;
            }
            String rest = path.after(head);
            boolean isField = DataPath.of(rest).startsWithAny(fields);
            DataPath.Split split = DataPath.of(rest).splitLast();
            if (!isField && split != null && !split.before().isEmpty() && fields.contains(split.after())) {
                String key = head + "." + split.before();
                byKey.put(key, List.of(rows.size()));
                rows.add(newRow(new Entry(
                        entry.key().asText(key).withMetadata(NodeMetadata.NONE), cell(entry, split.after()))));
                return true;
            }
            if (isField || !couldBeRow) {
                lay(matches, head, cell(entry, rest));
                return true;
            }
        }
        return false;
    }

    private static Node cell(Entry entry, String field) {
        return Mapping.at(entry.key(), List.of(new Entry(entry.key().asText(field), entry.value())))
                .withMetadata(NodeMetadata.NONE);
    }

    private void lay(List<Integer> matches, String key, Node upper) {
        for (int index : matches) {
            changed.computeIfAbsent(index, unused -> overlay(index, key)).lay(upper);
        }
    }

    private Overlay overlay(int index, String key) {
        return new Overlay(
                MergeNode.root(key, rows.get(index), index >= lower.items().size()), newRows, problems);
    }

    private @Nullable Node keyOf(Node row) {
        if (keyField == null) {
            return row;
        }
        return row.get(keyField.text());
    }

    /** An entry's value as a list's item, which has the comment that the key had. */
    private static Node asRow(Entry entry) {
        return entry.value()
                .withMetadata(entry.value().metadata().or(entry.key().metadata()));
    }

    private Node newRow(Entry entry) {
        Node row = asRow(entry);
        if (keyField == null) {
            return entry.key().withMetadata(row.metadata());
        }
        if (keyOf(row) != null || !row.canBeRow()) {
            return row;
        }
        List<Entry> cells = new ArrayList<>(List.of(new Entry(Scalar.of(keyField), entry.key())));
        cells.addAll(row.entries());
        return Mapping.at(entry.key(), cells).withMetadata(row.metadata());
    }
}
