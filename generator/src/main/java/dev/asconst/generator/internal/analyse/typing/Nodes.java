package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/** Ways to sort the nodes that stand in one position. */
final class Nodes {
    private Nodes() {}

    static List<Node> filled(List<Node> nodes) {
        List<Node> filled = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (!node.isNull()) {
                filled.add(node);
            }
        }
        return filled;
    }

    static List<Node> withoutBlanks(List<Node> nodes) {
        List<Node> left = new ArrayList<>(nodes);
        left.removeIf(node -> node instanceof Scalar scalar && scalar.isBlank());
        return left;
    }

    /** A scalar among lists is a list of one. */
    static List<Node> items(List<Node> nodes) {
        List<Node> items = new ArrayList<>();
        for (Node node : nodes) {
            items.addAll(node instanceof Sequence list ? list.items() : List.of(node));
        }
        return items;
    }

    static List<Node> values(List<Mapping> mappings) {
        List<Node> values = new ArrayList<>();
        for (Mapping mapping : mappings) {
            for (Entry entry : mapping.entries()) {
                values.add(entry.value());
            }
        }
        return values;
    }

    static <T extends Node> List<T> only(Class<T> kind, List<Node> nodes) {
        List<T> found = new ArrayList<>();
        for (Node node : nodes) {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
        }
        return found;
    }
}
