package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.NearWords;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes the paths that {@code $except} lists out of each layer, before a placeholder in them is looked at. It does so
 * again after a merge, since only the layer below shows that the number in servers.0.password picks an item.
 */
final class DroppedPaths {
    private final List<LocatedText> written;
    private final Problems problems;
    private final PathRules<String> rules = new PathRules<>();
    private final Set<String> matched = new HashSet<>();
    private final Set<String> dropped = new HashSet<>();
    private final Set<String> kept = new LinkedHashSet<>();

    DroppedPaths(List<LocatedText> written, Problems problems) {
        this.problems = problems;
        this.written = written;
        for (LocatedText path : written) {
            rules.add(path.text(), new Rule<>(path, path.text()));
        }
    }

    Node from(Node layer) {
        return written.isEmpty() ? layer : without(layer, "", rules.start());
    }

    /** The dotted path of each value and section that has been dropped so far. */
    Set<String> dropped() {
        return dropped;
    }

    private Node without(Node node, String prefix, PathRules.Cursor<String> cursor) {
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                PathRules.Cursor<String> inItem = cursor.item(items.size());
                refuseItem(inItem);
                items.add(without(item, prefix, inItem));
            }
            return list.with(items);
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            String path = prefix + entry.name();
            if (matches(cursor, entry.name())) {
                dropped.add(path);
                continue;
            }
            kept.add(path);
            Node value = without(entry.value(), path + ".", cursor.key(entry.name()));
            // A section with nothing left in it would become a constant of an empty map.
            if (!isEmptyMapping(value) || isEmptyMapping(entry.value())) {
                entries.add(new Entry(entry.key(), value));
            }
        }
        return mapping.with(entries);
    }

    /** Whether a rule drops a key, or a section that the dotted key starts with. */
    private boolean matches(PathRules.Cursor<String> cursor, String key) {
        boolean matches = false;
        for (String head : DataPath.of(key).heads()) {
            for (PathRules.Bound<String> rule : cursor.key(head).matches()) {
                matched.add(rule.value());
                matches = true;
            }
        }
        return matches;
    }

    private void refuseItem(PathRules.Cursor<String> item) {
        for (PathRules.Bound<String> rule : item.matches()) {
            if (rule.path().last().isNumber()) {
                matched.add(rule.value());
                problems.error(
                        rule.written().at(),
                        "$except cannot drop one item of a list, since the items after it would move",
                        "drop the whole list or a field of the item; or give the list anew in the definition");
            }
        }
    }

    private static boolean isEmptyMapping(Node node) {
        return node instanceof Mapping mapping && mapping.entries().isEmpty();
    }

    /** Reports each path that no layer has had. While a layer is absent, only a misspelt one is surely wrong. */
    void reportUnmatched(boolean lacksLayer) {
        for (LocatedText path : written) {
            boolean isInDropped = DataPath.of(path.text()).startsWithAny(dropped);
            if (matched.contains(path.text())
                    || isInDropped
                    || (lacksLayer && new NearWords(kept).find(path.text(), false) == null)) {
                continue;
            }
            String nearest = Suggestions.nearestPath(path.text(), kept);
            problems.error(
                    path.at(),
                    "$except finds no value at " + Texts.quote(path.text()) + ", so it drops nothing there",
                    (nearest == null
                                    ? "correct the path, in which a * stands for one step; or remove it"
                                    : "did you mean " + Texts.brief(nearest) + "? Else remove it")
                            + "; if only some builds have it, give it the value ~ in the definition");
        }
    }
}
