package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Data, indexed so that dotted paths can go through it. */
public final class PathIndex {
    private static final int MAX_LISTED = 10_000;

    /** The keys that lead to a value. YAML aliases share nodes, so only this tells two values apart. */
    public record Trail(@Nullable Trail parent, String step) {
        static final Trail ROOT = new Trail(null, "");

        Trail then(String next) {
            return new Trail(this, next);
        }

        int depth() {
            return parent == null ? 0 : parent.depth() + 1;
        }

        @Override
        public String toString() {
            return parent == null || parent.parent == null ? step : parent + "." + step;
        }
    }

    public record Found(Trail trail, Node node) {}

    private final Node root;
    private final Map<Node, Map<String, Entry>> indexes = new IdentityHashMap<>();

    public PathIndex(Node root) {
        this.root = root;
    }

    /** A list or a mapping, with each part changed. */
    static Node withParts(Node node, Trail trail, BiFunction<Node, Trail, Node> change) {
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>(list.items().size());
            for (Node item : list.items()) {
                items.add(change.apply(item, trail.then(Integer.toString(items.size()))));
            }
            return list.with(items);
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : ((Mapping) node).entries()) {
            entries.add(new Entry(entry.key(), change.apply(entry.value(), trail.then(entry.name()))));
        }
        return ((Mapping) node).with(entries);
    }

    /** A value with each scalar in it changed. Keys are left alone. */
    static Node withScalars(Node node, Trail trail, BiFunction<Scalar, Trail, Node> change) {
        if (node instanceof Scalar scalar) {
            return change.apply(scalar, trail);
        }
        return withParts(node, trail, (part, below) -> withScalars(part, below, change));
    }

    /** Visits each scalar in a value, other than its keys. */
    static void forEachScalar(Node node, Trail trail, BiConsumer<Scalar, Trail> action) {
        if (node instanceof Scalar scalar) {
            action.accept(scalar, trail);
        } else if (node instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                forEachScalar(list.items().get(i), trail.then(Integer.toString(i)), action);
            }
        } else {
            for (Entry entry : ((Mapping) node).entries()) {
                forEachScalar(entry.value(), trail.then(entry.name()), action);
            }
        }
    }

    /** What a path leads to, or null. */
    public @Nullable Found find(String path) {
        return find(path, Trail.ROOT);
    }

    /** What a path leads to, other than the value that asks; or null. */
    @Nullable
    Found find(String path, Trail asking) {
        Found first = DataPath.of(path).find(new Found(Trail.ROOT, root), this::child, found -> !found.trail()
                .equals(asking));
        String dotted = DataPath.of(path).dotted();
        return first != null || dotted.equals(path) ? first : find(dotted, asking);
    }

    /** What a path leads to, where it may go on through a lone placeholder into the value that this stands for. */
    @Nullable
    Found findThroughCopies(String path, Trail asking) {
        Set<Trail> passed = new HashSet<>();
        String rest = path;
        while (find(rest, asking) == null) {
            DataPath.Reach<Found> reach = reach(DataPath.of(rest).dotted());
            if (!(reach.position().node() instanceof Scalar copy
                    && copy.text().matches("\\$\\{[^${}:]+}")
                    && passed.add(reach.position().trail()))) {
                return null;
            }
            rest = copy.text().substring(2, copy.text().length() - 1) + "." + reach.rest();
        }
        return find(rest, asking);
    }

    /** The way to a value, on which a row of a list at the top is known by its key. */
    List<Origin.Step> steps(Trail trail, @Nullable LocatedText keyField) {
        Deque<String> names = new ArrayDeque<>();
        for (Trail each = trail; each.parent() != null; each = each.parent()) {
            names.push(each.step());
        }
        List<Origin.Step> steps = new ArrayList<>();
        Found position = new Found(Trail.ROOT, root);
        for (String name : names) {
            boolean inList = position.node() instanceof Sequence;
            position = Objects.requireNonNull(child(position, name));
            Node key = steps.isEmpty() && keyField != null && position.node() instanceof Mapping row
                    ? row.get(keyField.text())
                    : null;
            if (inList) {
                steps.add(new Origin.Step(key instanceof Scalar text ? text.text() : null, Integer.parseInt(name)));
            } else {
                steps.add(new Origin.Step(name, 0));
            }
        }
        return steps;
    }

    /** Where a path that leads to nothing stops. */
    public DataPath.Reach<Found> reach(String path) {
        return DataPath.of(path).reach(new Found(Trail.ROOT, root), this::child, found -> true);
    }

    private @Nullable Found child(Found parent, String key) {
        if (parent.node() instanceof Sequence list) {
            int index = DataPath.index(key, list.items().size());
            return index < 0
                    ? null
                    : new Found(
                            parent.trail().then(Integer.toString(index)),
                            list.items().get(index));
        }
        Entry entry = indexes.computeIfAbsent(parent.node(), PathIndex::index).get(key);
        return entry == null ? null : new Found(parent.trail().then(entry.name()), entry.value());
    }

    private static Map<String, Entry> index(Node node) {
        Map<String, Entry> entries = new HashMap<>();
        for (Entry entry : node.entries()) {
            entries.put(entry.name(), entry);
            entries.putIfAbsent(DataPath.of(entry.name()).dotted(), entry);
        }
        return entries;
    }

    /** The first paths of the data, from which to suggest one. */
    Set<String> some() {
        Set<String> paths = new LinkedHashSet<>();
        add("", root, paths);
        return paths;
    }

    private static void add(String prefix, Node node, Set<String> paths) {
        for (Entry entry : node.entries()) {
            if (paths.size() < MAX_LISTED) {
                paths.add(prefix + entry.name());
                add(prefix + entry.name() + ".", entry.value(), paths);
            }
        }
    }
}
