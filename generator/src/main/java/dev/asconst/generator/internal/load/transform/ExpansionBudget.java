package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.SizeLimits;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps count of what placeholders add, since a few lines that double each other could fill any memory. */
final class ExpansionBudget {
    private record Weight(long nodes, long chars, int levels) {}

    private final Problems problems;
    private final Map<Node, Weight> weights = new IdentityHashMap<>();
    private long nodes;
    private long chars;
    private boolean refused;

    ExpansionBudget(Problems problems) {
        this.problems = problems;
    }

    boolean isRefused() {
        return refused;
    }

    /** Whether this much more text fits. The first time that it does not, that is reported. */
    boolean allowsText(int length, Location at) {
        return allows(new Weight(0, length, 0), 0, at);
    }

    /** Whether a copy of a value at this depth fits. The first time that one does not, that is reported. */
    boolean allowsCopy(Node node, int depth, Location at) {
        return allows(weigh(node), depth, at);
    }

    private boolean allows(Weight more, int depth, Location at) {
        nodes += more.nodes();
        chars += more.chars();
        String limit = depth + more.levels() > SizeLimits.MAX_LEVELS
                ? SizeLimits.MAX_LEVELS + " levels"
                : SizeLimits.exceeded(nodes, chars);
        if (limit != null && !refused) {
            refused = true;
            problems.error(
                    at,
                    "the data has more than " + limit + " once its placeholders are replaced",
                    "nest fewer placeholders, or split the definition");
        }
        return !refused;
    }

    private Weight weigh(Node node) {
        if (node instanceof Scalar scalar) {
            return new Weight(1, scalar.text().length(), 0);
        }
        Weight known = weights.get(node);
        if (known == null) {
            known = new Weight(1, 0, 1);
            List<Node> children = node instanceof Sequence list
                    ? list.items()
                    : ((Mapping) node)
                            .entries().stream()
                                    .flatMap(entry -> Stream.of(entry.key(), entry.value()))
                                    .toList();
            for (Node child : children) {
                Weight part = weigh(child);
                known = new Weight(
                        known.nodes() + part.nodes(),
                        known.chars() + part.chars(),
                        Math.max(known.levels(), part.levels() + 1));
            }
            weights.put(node, known);
        }
        return known;
    }
}
