package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the value at a dotted path. A key may have dots of its own, and a number picks a list's item. */
final class DataPaths {
    private static final int MOST_LISTED = 10_000;

    /** The way to a value. Aliases share nodes, so only this tells two values apart. */
    record Trail(@Nullable Trail parent, String step) {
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

    record Found(Trail trail, Node node) {}

    private final Node root;
    private final Map<Mapping, Map<String, Node>> indexes = new IdentityHashMap<>();

    DataPaths(Node root) {
        this.root = root;
    }

    /** What a path leads to, other than the value that asks. */
    @Nullable
    Found find(String path, Trail asking) {
        return find(root, Trail.ROOT, path, asking);
    }

    private @Nullable Found find(Node node, Trail trail, String rest, Trail asking) {
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            String step = rest.substring(0, end);
            Node child = child(node, step);
            if (child != null) {
                Found found = end == rest.length()
                        ? new Found(trail.then(step), child)
                        : find(child, trail.then(step), rest.substring(end + 1), asking);
                if (found != null && !found.trail().equals(asking)) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable Node child(Node node, String step) {
        if (node instanceof Sequence list) {
            return step.matches("0|[1-9][0-9]{0,8}")
                            && Integer.parseInt(step) < list.items().size()
                    ? list.items().get(Integer.parseInt(step))
                    : null;
        }
        return node instanceof Mapping mapping
                ? indexes.computeIfAbsent(mapping, DataPaths::index).get(step)
                : null;
    }

    private static Map<String, Node> index(Mapping mapping) {
        Map<String, Node> index = new HashMap<>();
        mapping.entries().forEach(entry -> index.put(entry.name(), entry.value()));
        return index;
    }

    /** The paths from which to suggest one. */
    Set<String> some() {
        Set<String> paths = new LinkedHashSet<>();
        add("", root, paths);
        return paths;
    }

    private static void add(String prefix, Node node, Set<String> paths) {
        for (Entry entry : node instanceof Mapping mapping ? mapping.entries() : List.<Entry>of()) {
            if (paths.size() < MOST_LISTED) {
                paths.add(prefix + entry.name());
                add(prefix + entry.name() + ".", entry.value(), paths);
            }
        }
    }
}
