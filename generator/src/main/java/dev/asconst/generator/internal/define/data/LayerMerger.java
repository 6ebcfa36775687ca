package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.source.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays one layer of data over another. Mappings and rows merge by key; any other value is replaced whole. */
final class LayerMerger {

    private final @Nullable Word keyField;
    private final Problems problems;
    private final List<Data.Replacement> replacements = new ArrayList<>();

    LayerMerger(@Nullable Word keyField, Problems problems) {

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
        return merge(lower, upper, List.of());
    }

    private Node merge(Node lower, Node upper, List<String> path) {
        if (!MemberSettings.of(upper).hasData()) {
            return lower.withNotes(upper.notes().or(lower.notes()));
        }
        if (lower instanceof Mapping below && upper instanceof Mapping above) {
            Overlay overlay = new Overlay(below, path);
            above.entries().forEach(entry -> overlay.put(entry.key(), entry.value()));
            return below.with(List.copyOf(overlay.entries.values()))
                    .withNotes(upper.notes().or(lower.notes()));
        }
        if (upper instanceof Mapping above) {
            above.entries().forEach(entry -> checkIsNew(entry.key(), entry.value(), List.of()));
        }
        replacements.add(new Data.Replacement(path, lower, upper));
        return upper;
    }

    /** A mapping's entries, as those of a higher layer are put in. */
    private final class Overlay {
        private final List<String> path;
        private final Map<String, Entry> entries = new LinkedHashMap<>();
        private final Set<String> lowerKeys;

        /** For the key a.b.c: a and a.b. */
        private final Set<String> prefixes = new HashSet<>();

        Overlay(Mapping lower, List<String> path) {
            this.path = path;
            lowerKeys = new LinkedHashSet<>(lower.keys());
            for (Entry entry : lower.entries()) {
                entries.put(entry.name(), entry);
                for (int dot = entry.name().indexOf('.');
                        dot > 0;
                        dot = entry.name().indexOf('.', dot + 1)) {
                    prefixes.add(entry.name().substring(0, dot));
                }
            }
        }

        void put(Scalar key, Node written) {
            Node value =
                    prefixes.contains(key.text()) && written instanceof Mapping inner ? spread(key, inner) : written;
            if (value == null) {
                return;
            }
            Entry lower = entries.get(key.text());
            if (lower != null) {
                Scalar described = key.withNotes(key.notes().or(lower.key().notes()));
                entries.put(key.text(), new Entry(described, merge(lower.value(), value, then(path, key.text()))));
            } else if (!reachInto(key, value)) {
                checkIsNew(key, value, lowerKeys);
                entries.put(key.text(), new Entry(key, value));
            }
        }

        /** Puts {@code server: {port: 81}} over {@code server.port: 80}. Returns what is left, or null for nothing. */
        private @Nullable Node spread(Scalar key, Mapping mapping) {
            List<Entry> left = new ArrayList<>();
            for (Entry entry : mapping.entries()) {
                String dotted = key.text() + "." + entry.name();
                if (lowerKeys.contains(dotted) || prefixes.contains(dotted)) {
                    put(entry.key().asText(dotted), entry.value());
                } else {
                    left.add(entry);
                }
            }
            return left.isEmpty() ? null : mapping.with(left);
        }

        /** Puts {@code server.port: 81} over {@code server: {port: 80}}. Returns whether there is such a mapping. */
        private boolean reachInto(Scalar key, Node value) {
            String name = key.text();
            for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
                Entry outer = lowerKeys.contains(name.substring(0, dot)) ? entries.get(name.substring(0, dot)) : null;
                if (outer != null && outer.value() instanceof Mapping) {
                    Mapping inner = new Mapping(
                            key.file(),
                            key.offset(),
                            List.of(new Entry(key.asText(name.substring(dot + 1)), value)),
                            Notes.NONE);
                    entries.put(
                            outer.name(),
                            new Entry(outer.key(), merge(outer.value(), inner, then(path, outer.name()))));
                    return true;
                }
            }
            return false;
        }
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
                    checkIsNew(entry.key(), entry.value(), byKey.keySet());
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
            rows.set(i, merge(rows.get(i), upper, List.of(key.text())));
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

    /** Directives alone are about a value below, so with none there the key is most likely misspelt. */
    private void checkIsNew(Scalar key, Node value, Collection<String> lowerKeys) {
        MemberSettings own = MemberSettings.of(value);
        if (!own.hasData() && !own.written().has(Directive.PARAMS)) {
            problems.unknown(
                    key.at(),
                    "no layer has the key " + Texts.quote(key.text()) + " that these directives are for",
                    key.text(),
                    lowerKeys);
        } else if (value instanceof Mapping inner) {
            inner.entries().forEach(entry -> checkIsNew(entry.key(), entry.value(), List.of()));
        }
    }

    private static List<String> then(List<String> path, String step) {
        List<String> longer = new ArrayList<>(path);
        longer.add(step);
        return longer;
    }
}
