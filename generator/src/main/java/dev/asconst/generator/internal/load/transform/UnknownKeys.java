package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports the keys that an override has and the definition lacks. */
public final class UnknownKeys {
    private UnknownKeys() {}

    /**
     * Reports the override's unknown keys. {@code prefix} is the mappings' path with a dot, and {@code isRows} is set
     * for a table.
     */
    public static void report(String prefix, Node base, Mapping override, boolean isRows, Problems problems) {
        Set<String> known = new HashSet<>(base.keys());
        for (Entry entry : override.entries()) {
            if (!known.contains(entry.name())) {
                String path = prefix + entry.name();
                problems.error(
                        entry.key().at().ofUnknownKey(),
                        "unknown override",
                        "the definition has no key " + Texts.quote(path) + ", and an override cannot add one",
                        () -> fix(path, nearest(entry, new PathIndex(base).some()), isRows));
            }
        }
    }

    /** Reports the rows that an override adds to a list. */
    public static void reportRows(Node base, Node override, @Nullable LocatedText keyField, Problems problems) {
        Mapping usual = Mapping.at(base, Nodes.keyed(base, keyField));
        report("", usual, Mapping.at(override, Nodes.keyed(override, keyField)), true, problems);
        Set<String> known = new HashSet<>(usual.keys());
        List<Row> rows = Row.allIn(override, keyField);
        for (Row row : rows.subList(Math.min(Row.allIn(base, keyField).size(), rows.size()), rows.size())) {
            Scalar key = row.key();
            if (key == null || known.contains(key.text())) {
                problems.error(
                        row.node().at(),
                        "an override cannot add a row, and this one has no key of its own among the definition's",
                        "give it the key of the row that it overrides, and list each row once");
            }
        }
    }

    /** The nearest known path, also where the definition has as one dotted key what the override nests. */
    private static @Nullable String nearest(Entry added, Set<String> paths) {
        String nearest = Suggestions.nearestPath(added.name(), paths);
        if (nearest == null
                && added.value() instanceof Mapping inner
                && !inner.entries().isEmpty()) {
            Entry first = inner.entries().get(0);
            return nearest(new Entry(first.key().asText(added.name() + "." + first.name()), first.value()), paths);
        }
        return nearest;
    }

    private static String fix(String path, @Nullable String nearest, boolean isRows) {
        if (Directive.named(path) != null) {
            return "move it to the definition, since an override has only values; if this file is a definition, "
                    + "give it a name or a folder that $overrides does not match";
        }
        String otherwise = isRows
                ? "add it to the definition, where ~ will do for a field's value; or remove it here"
                : "if the definition's key was renamed, rename the key here too; "
                        + "or add it to the definition with its usual value";
        return nearest == null ? otherwise : "did you mean " + Texts.brief(nearest) + "? Else " + otherwise;
    }
}
