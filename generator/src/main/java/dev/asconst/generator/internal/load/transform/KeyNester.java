package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.SectionJoiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes sections of a record's dotted keys, so that db.url is db().url(). */
final class KeyNester {
    private KeyNester() {}

    /** Nests the dotted keys of a mapping. A list, and a mapping that is declared as one value, stay as they are. */
    static Node nest(Node node, PathRules.Cursor<TypeExpression> types, Problems problems) {
        if (!isSection(node, types)) {
            return node;
        }
        Map<String, Node> siblings = Nodes.byKey(node.entries());
        List<Entry> grouped = new ArrayList<>();
        for (Entry entry : node.entries()) {
            DataPath.Split split = DataPath.of(entry.name()).splitFirst();
            boolean nests = split != null
                    && !Name.of(split.before()).isEmpty()
                    && !Name.of(split.after()).isEmpty();
            String start = nests ? Objects.requireNonNull(split).before() : entry.name();
            Node sibling = siblings.get(start);
            grouped.add(
                    sibling == null || isSection(sibling, types.key(start))
                            ? SectionJoiner.under(start, entry)
                            : entry);
        }
        return ((Mapping) node)
                .with(SectionJoiner.joined(grouped, problems).stream()
                        .map(entry -> new Entry(entry.key(), nest(entry.value(), types.key(entry.name()), problems)))
                        .toList());
    }

    private static boolean isSection(Node node, PathRules.Cursor<TypeExpression> types) {
        return node instanceof Mapping
                && types.matches().stream().noneMatch(rule -> rule.value().takesMapping());
    }
}
