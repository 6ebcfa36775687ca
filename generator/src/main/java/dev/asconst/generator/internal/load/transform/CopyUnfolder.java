package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lets an override reach into a copy. Under {@code replica: ${primary}}, an override of {@code replica.port} needs the
 * replica written out, as the primary is in that environment.
 */
final class CopyUnfolder {
    private final @Nullable LocatedText keyField;

    /** The paths that an override goes through on the way to a value. */
    private final Set<String> entered = new HashSet<>();

    private int unfolded;

    CopyUnfolder(List<Node> overrides, @Nullable LocatedText keyField) {
        this.keyField = keyField;
        for (Node layer : overrides) {
            addEntered("", Nodes.keyed(layer, keyField));
        }
    }

    private void addEntered(String prefix, List<Entry> entries) {
        for (Entry entry : entries) {
            String path = prefix + DataPath.of(entry.name()).dotted();
            List<String> heads = DataPath.of(path).heads();
            entered.addAll(heads.subList(entry.value().entries().isEmpty() ? 1 : 0, heads.size()));
            addEntered(path + ".", entry.value().entries());
        }
    }

    /**
     * The definition's data with each copy written out that an override reaches into.
     *
     * @param override lays the overrides over some data
     * @param placeholders gives the placeholders of some data
     */
    Node unfold(Node base, UnaryOperator<Node> override, Function<Node, Placeholders> placeholders) {
        Node data = unfoldAll(base, placeholders.apply(base));
        // An original may be a copy too, and each round settles one more link of such a chain.
        for (int rounds = unfolded; rounds > 0; rounds--) {
            Node next = unfoldAll(base, placeholders.apply(override.apply(data)));
            if (Nodes.areSame(next, data)) {
                break;
            }
            data = next;
        }
        return data;
    }

    private Node unfoldAll(Node base, Placeholders placeholders) {
        if (!(base instanceof Sequence rows) || keyField == null) {
            return unfoldParts(base, "", placeholders);
        }
        String key = keyField.text();
        return rows.with(rows.items().stream()
                .map(row -> unfold(row, Nodes.textOf(row.get(key)), placeholders))
                .toList());
    }

    private Node unfold(Node node, String path, Placeholders placeholders) {
        if (!entered.contains(path)) {
            return node;
        }
        if (!(node instanceof Scalar copy)) {
            return unfoldParts(node, path + ".", placeholders);
        }
        Node section = placeholders.sectionBehind(copy);
        if (section == null) {
            return node;
        }
        unfolded++;
        return unfoldParts(section.inPlaceOf(copy), path + ".", placeholders);
    }

    private Node unfoldParts(Node node, String prefix, Placeholders placeholders) {
        return PathIndex.withParts(
                node, PathIndex.Trail.ROOT, (part, step) -> unfold(part, prefix + step, placeholders));
    }
}
