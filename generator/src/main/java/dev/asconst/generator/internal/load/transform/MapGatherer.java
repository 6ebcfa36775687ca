package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.PathRules;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.SectionJoiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one mapping of all that a layer writes below the path of a declared map or record, nested or dotted. */
final class MapGatherer {
    private final Problems problems;

    MapGatherer(Problems problems) {
        this.problems = problems;
    }

    Node gather(Node node, PathRules.Cursor<TypeExpression> cursor) {
        return gather(node, cursor, null);
    }

    /** Gathers the keys below a node. {@code item} is the type of its values, if the node is a map. */
    private Node gather(Node node, PathRules.Cursor<TypeExpression> cursor, @Nullable TypeExpression item) {
        if (node instanceof Scalar || (cursor.isEmpty() && item == null)) {
            return node;
        }
        if (node instanceof Sequence list) {
            return list.with(list.items().stream()
                    .map(each -> gather(each, cursor.items()))
                    .toList());
        }
        List<Entry> regrouped = new ArrayList<>();
        Map<String, Node> siblings = Nodes.byKey(node.entries());
        for (Entry entry : node.entries()) {
            if (item == null) {
                regrouped.add(SectionJoiner.under(headOf(entry.name(), cursor, siblings), entry));
            } else {
                addToMap(entry, item.withoutOptional(), regrouped);
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : SectionJoiner.joined(regrouped, problems)) {
            PathRules.Cursor<TypeExpression> inside = cursor.key(entry.name());
            TypeExpression type = item == null ? typeAt(inside) : item;
            entries.add(new Entry(entry.key(), gather(entry.value(), inside, type == null ? null : type.mapItem())));
        }
        return ((Mapping) node).with(entries);
    }

    /** The start of a key that names a map or a record, or a section on the way to one; else the whole key. */
    private static String headOf(String key, PathRules.Cursor<TypeExpression> cursor, Map<String, Node> siblings) {
        TypeExpression keyType = typeAt(cursor.key(key));
        if (keyType != null && !keyType.takesMapping()) {
            return key;
        }
        String found = key;
        boolean isInWhole = false;
        for (String head : DataPath.of(key).heads()) {
            TypeExpression type = typeAt(cursor.key(head));
            boolean isWhole = type != null && type.takesMapping();
            isInWhole |= isWhole;
            found = isWhole || (isInWhole && siblings.get(head) instanceof Mapping) ? head : found;
        }
        return found;
    }

    /** The declared type at a position. A rule that ends in a star does not count, since it stands for whole keys. */
    private static @Nullable TypeExpression typeAt(PathRules.Cursor<TypeExpression> cursor) {
        return cursor.matches().stream()
                .filter(rule -> !rule.path().last().isStar())
                .map(PathRules.Bound::value)
                .findFirst()
                .orElse(null);
    }

    /** Adds an entry to a map. With single values a.b is one key, and with mappings it is the key b of a. */
    private static void addToMap(Entry entry, TypeExpression item, List<Entry> entries) {
        List<String> heads = DataPath.of(entry.name()).heads();
        boolean isSingle = item instanceof TypeExpression.InlineEnum
                || (item instanceof TypeExpression.Simple && !item.takesMapping());
        if (isSingle && !entry.value().entries().isEmpty()) {
            for (Entry below : entry.value().entries()) {
                addToMap(
                        new Entry(below.key().asText(entry.name() + "." + below.name()), below.value()), item, entries);
            }
        } else {
            boolean isField = item.takesMapping()
                    && !(item instanceof TypeExpression.Simple)
                    && heads.size() == 2
                    && !(entry.value() instanceof Mapping)
                    && !entry.value().isNull();
            entries.add(SectionJoiner.under(heads.get(isField ? 1 : 0), entry));
        }
    }
}
