package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about the nodes that stand in one position, such as a table's rows or a field's cells. */
public final class Nodes {
    private Nodes() {}

    /** Whether these are a table where no directive says what they are: two or more mappings that all share a key. */
    public static boolean areTable(List<Node> nodes) {
        if (nodes.size() < 2) {
            return false;
        }
        Set<String> shared = new HashSet<>(nodes.get(0).keys());
        for (Node node : nodes) {
            if (shared.isEmpty()) {
                return false;
            }
            shared.retainAll(new HashSet<>(node.keys()));
        }
        return !shared.isEmpty();
    }

    /** Whether two nodes are the very same value. An override that repeats one has its own place, and is another. */
    public static boolean areSame(Node one, Node other) {
        if (one == other) {
            return true;
        }
        if (one.file() != other.file()
                || one.offset() != other.offset()
                || !Objects.equals(one.metadata().recipe(), other.metadata().recipe())) {
            return false;
        }
        if (one instanceof Scalar || one.getClass() != other.getClass()) {
            return one.agreesWith(other) && one.isUnresolved() == other.isUnresolved();
        }
        List<Node> parts = one.children();
        List<Node> otherParts = other.children();
        boolean areSame = parts.size() == otherParts.size() && one.keys().equals(other.keys());
        for (int i = 0; areSame && i < parts.size(); i++) {
            areSame = areSame(parts.get(i), otherParts.get(i));
        }
        return areSame;
    }

    /** A mapping's entries, or the rows of a list that have a text in this field, by that text. */
    public static List<Entry> keyed(Node data, @Nullable LocatedText keyField) {
        List<Entry> entries = new ArrayList<>(data.entries());
        for (Node row : data.items()) {
            if (keyField != null && row.get(keyField.text()) instanceof Scalar key) {
                entries.add(new Entry(key, row));
            }
        }
        return entries;
    }

    public static Map<String, Node> byKey(List<Entry> entries) {
        Map<String, Node> byKey = new HashMap<>();
        for (Entry entry : entries) {
            byKey.put(entry.name(), entry.value());
        }
        return byKey;
    }

    public static List<Node> filled(List<? extends Node> nodes) {
        List<Node> filled = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (!node.isNull()) {
                filled.add(node);
            }
        }
        return filled;
    }

    public static List<Node> withoutBlanks(List<Node> nodes) {
        List<Node> left = new ArrayList<>(nodes);
        left.removeIf(node -> node instanceof Scalar scalar && scalar.isBlank());
        return left;
    }

    /** The items of these lists, where a scalar among lists counts as a list of one. */
    public static List<Node> items(List<Node> nodes) {
        List<Node> items = new ArrayList<>();
        for (Node node : nodes) {
            items.addAll(node instanceof Sequence list ? list.items() : List.of(node));
        }
        return items;
    }

    /** The values of the mappings among these, and the items of the lists. */
    public static List<Node> children(List<? extends Node> nodes) {
        List<Node> children = new ArrayList<>();
        for (Node node : nodes) {
            children.addAll(node.items());
            for (Entry entry : node.entries()) {
                children.add(entry.value());
            }
        }
        return children;
    }

    public static List<Node> valuesOf(List<Entry> entries) {
        List<Node> values = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            values.add(entry.value());
        }
        return values;
    }

    public static <T extends Node> List<T> only(Class<T> kind, List<Node> nodes) {
        List<T> found = new ArrayList<>();
        for (Node node : nodes) {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
        }
        return found;
    }

    /** Whether there are some, and all are of this kind. */
    public static boolean areAll(Class<? extends Node> kind, List<Node> nodes) {
        return !nodes.isEmpty() && nodes.stream().allMatch(kind::isInstance);
    }

    /** A cell's text, or "" if it is absent, empty or no single value. */
    public static String textOf(@Nullable Node cell) {
        return cell instanceof Scalar value && !value.isNull() ? value.text() : "";
    }
}
