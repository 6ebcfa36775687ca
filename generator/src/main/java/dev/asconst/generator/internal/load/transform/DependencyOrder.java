package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Puts each value after those that it needs, so that a long chain of placeholders takes no deep recursion. */
final class DependencyOrder {
    private record Visit(PathIndex.Found value, Iterator<PathIndex.Found> needs) {}

    private DependencyOrder() {}

    /** The values that have placeholders. It ends early at a cycle, which is reported when it is followed. */
    static List<PathIndex.Found> of(Node root, PathIndex paths) {
        List<PathIndex.Found> order = new ArrayList<>();
        Map<PathIndex.Trail, Boolean> isFinished = new HashMap<>();
        Deque<Visit> open = new ArrayDeque<>();
        PathIndex.Found top = new PathIndex.Found(PathIndex.Trail.ROOT, root);
        open.push(new Visit(top, needsOf(top, paths).iterator()));
        while (!open.isEmpty()) {
            if (!open.element().needs().hasNext()) {
                PathIndex.Found value = open.pop().value();
                isFinished.put(value.trail(), true);
                order.add(value);
                continue;
            }
            PathIndex.Found next = open.element().needs().next();
            Boolean seen = isFinished.putIfAbsent(next.trail(), false);
            if (seen == null) {
                open.push(new Visit(next, needsOf(next, paths).iterator()));
            } else if (!seen) {
                break;
            }
        }
        return order;
    }

    private static List<PathIndex.Found> needsOf(PathIndex.Found value, PathIndex paths) {
        List<PathIndex.Found> needs = new ArrayList<>();
        if (value.node() instanceof Scalar scalar) {
            for (PlaceholderText.Piece piece : PlaceholderText.piecesOf(scalar.text())) {
                String name = piece instanceof PlaceholderText.Placeholder placeholder
                        ? placeholder.name().asText()
                        : null;
                PathIndex.Found found = name == null ? null : paths.findThroughCopies(name, value.trail());
                if (found != null) {
                    needs.add(found);
                }
            }
        } else {
            PathIndex.forEachScalar(value.node(), value.trail(), (scalar, trail) -> {
                if (scalar.text().contains("${")) {
                    needs.add(new PathIndex.Found(trail, scalar));
                }
            });
        }
        return needs;
    }
}
