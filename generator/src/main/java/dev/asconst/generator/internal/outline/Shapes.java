package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.load.Data;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Decides a definition's shape. */
final class Shapes {
    private Shapes() {}

    static Shape of(Draft draft, List<Entry> entries, List<Rules.Typed> types, Problems problems) {
        Scalar given = draft.directives().text(Directive.SHAPE);
        String word = given == null ? "" : given.text().toLowerCase(Locale.ROOT);
        if (given != null && !word.equals("table") && !word.equals("tree")) {
            problems.unknown(given.at(), "unknown shape " + Texts.quote(given.text()), word, List.of("table", "tree"));
        }
        if (draft.data().root() instanceof Sequence) {
            boolean keyed = draft.directives().has(Directive.KEY);
            if (word.equals("tree") && keyed) {
                return Shape.TREE;
            }
            if (given != null && !keyed) {
                problems.error(given.at(), "a list of scalars is no table or tree", "remove $shape");
            }
            return keyed ? Shape.TABLE : Shape.KEYS;
        }
        if (word.equals("table")) {
            checkRows(entries, problems);
            return Shape.TABLE;
        }
        return word.equals("tree") ? Shape.TREE : inferred(draft.data(), entries, types);
    }

    private static Shape inferred(Data data, List<Entry> entries, List<Rules.Typed> types) {
        Set<String> wholes = new HashSet<>();
        boolean typesValues = false;
        for (Rules.Typed rule : types) {
            typesValues |= !rule.path().text().equals("key");
            if (rule.type().takesMapping()) {
                wholes.add(rule.path().text());
            }
        }
        // A mapping that is declared a record or a map is one value, and neither a row nor a branch.
        if (!wholes.isEmpty() && isTable(data, entries)) {
            wholes.removeAll(fieldsOf(entries));
        }
        boolean allWhole = wholes.contains("*") || wholes.contains("value");
        boolean anyWhole = false;
        boolean anyBranch = false;
        boolean anyValue = typesValues;
        for (Entry entry : entries) {
            boolean whole = allWhole || wholes.contains(entry.name());
            anyWhole |= whole;
            anyBranch |= entry.value() instanceof Mapping && !whole;
            anyValue |= !entry.value().isNull();
        }
        if (anyBranch) {
            return !anyWhole && isTable(data, entries) ? Shape.TABLE : Shape.TREE;
        }
        return anyValue ? Shape.VALUES : Shape.KEYS;
    }

    private static boolean isTable(Data data, List<Entry> entries) {
        Set<String> shared = null;
        boolean allMappings = true;
        boolean anyParams = false;
        for (Entry entry : entries) {
            anyParams |= data.directivesOf(entry.value()).has(Directive.PARAMS);
            if (entry.value() instanceof Mapping row) {
                Set<String> keys = new HashSet<>(row.keys());
                if (shared != null) {
                    keys.retainAll(shared);
                }
                shared = keys;
            } else if (entry.value().isNull()) {
                allMappings = false;
            } else {
                return false;
            }
        }
        // Only a member takes $params, so its siblings are members too, whatever fields they have.
        return anyParams || (allMappings && entries.size() >= 2 && shared != null && !shared.isEmpty());
    }

    static Set<String> fieldsOf(List<Entry> rows) {
        Set<String> fields = new HashSet<>();
        for (Entry row : rows) {
            if (row.value() instanceof Mapping mapping) {
                fields.addAll(mapping.keys());
            }
        }
        return fields;
    }

    private static void checkRows(List<Entry> entries, Problems problems) {
        for (Entry entry : entries) {
            if (!(entry.value() instanceof Mapping) && !entry.value().isNull()) {
                problems.error(
                        entry.value().at(),
                        "a table's row is a mapping of fields, and this is "
                                + entry.value().describe(),
                        "write it like {field: value}, or remove $shape");
            }
        }
    }
}
