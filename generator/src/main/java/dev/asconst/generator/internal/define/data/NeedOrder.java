package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Puts each value after those that it needs, so that a long chain of placeholders takes no deep recursion. */
final class NeedOrder {
    private record Visit(DataPaths.Found value, Iterator<DataPaths.Found> needs) {}

    private NeedOrder() {}

    /** The values that have placeholders. It ends early at a cycle, which is reported when it is followed. */
    static List<DataPaths.Found> of(Node root, DataPaths paths) {
        List<DataPaths.Found> order = new ArrayList<>();
        Map<DataPaths.Trail, Boolean> isFinished = new HashMap<>();
        Deque<Visit> open = new ArrayDeque<>();
        DataPaths.Found top = new DataPaths.Found(DataPaths.Trail.ROOT, root);
        open.push(new Visit(top, needsOf(top, paths).iterator()));
        while (!open.isEmpty()) {
            if (!open.element().needs().hasNext()) {
                DataPaths.Found value = open.pop().value();
                isFinished.put(value.trail(), true);
                order.add(value);
                continue;
            }
            DataPaths.Found next = open.element().needs().next();
            Boolean seen = isFinished.putIfAbsent(next.trail(), false);
            if (seen == null) {
                open.push(new Visit(next, needsOf(next, paths).iterator()));
            } else if (!seen) {
                break;
            }
        }
        return order;
    }

    private static List<DataPaths.Found> needsOf(DataPaths.Found value, DataPaths paths) {
        List<DataPaths.Found> needs = new ArrayList<>();
        if (value.node() instanceof Scalar scalar) {
            for (PlaceholderText.Piece piece : PlaceholderText.piecesOf(scalar.text())) {
                String name = piece instanceof PlaceholderText.Placeholder placeholder
                        ? placeholder.name().asText()
                        : null;
                DataPaths.Found found = name == null ? null : paths.findThroughCopies(name, value.trail());
                if (found != null) {
                    needs.add(found);
                }
            }
        } else {
            DataPaths.forEachScalar(value.node(), value.trail(), (scalar, trail) -> {
                if (scalar.text().contains("${")) {
                    needs.add(new DataPaths.Found(trail, scalar));
                }
            });
        }
        return needs;
    }
}
