package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the values, such as <code>${by-env.${env}}</code>, whose type follows from the environment's name. */
final class VaryingTypes {
    private VaryingTypes() {}

    /** Compares the definition's own data in this build and under another environment's name. */
    static void find(Node here, Node there, String environments, Map<Location, Finding> findings) {
        if (here.metadata().origin() == null && there.metadata().origin() == null) {
            List<Node> parts = here.children();
            List<Node> otherParts = there.children();
            for (int i = 0; i < Math.min(parts.size(), otherParts.size()); i++) {
                find(parts.get(i), otherParts.get(i), environments, findings);
            }
        } else if (!here.isUnresolved()
                && !there.isUnresolved()
                && !shapeOf(here).equals(shapeOf(there))) {
            findings.putIfAbsent(
                    here.at(),
                    new Finding(
                            Finding.Excuse.ANY_TYPE,
                            here.at(),
                            "this value has different types or keys in the environments " + environments
                                    + ", so code that compiles in one may not compile in the other",
                            "give both values the same type and keys, or declare this one in $types"));
        }
    }

    /** An object that is equal for values which get the same type. */
    private static Object shapeOf(Node node) {
        if (node instanceof Scalar scalar) {
            return scalar.typedAs().kind();
        }
        if (node instanceof Sequence list) {
            return list.items().isEmpty()
                    ? Set.of(ScalarKind.STRING)
                    : list.items().stream().map(VaryingTypes::shapeOf).collect(Collectors.toSet());
        }
        return node.entries().stream().collect(Collectors.toMap(Entry::name, entry -> shapeOf(entry.value())));
    }
}
