package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.List;
import java.util.function.Predicate;

/** The entry of {@code $types} that holds some values. */
final class FittingType {
    private FittingType() {}

    /** The type as {@code $types} spells it. {@code areMaps} tells whether the keys of some mappings are data. */
    static String of(List<Node> nodes, Predicate<List<Mapping>> areMaps) {
        List<Node> filled = Nodes.filled(nodes);
        List<Scalar> scalars = Nodes.only(Scalar.class, filled);
        List<Mapping> mappings = Nodes.only(Mapping.class, filled);
        String type;
        if (scalars.size() == filled.size()) {
            type = Scalars.commonType(scalars).word();
        } else if (mappings.isEmpty()) {
            type = "list<" + of(Nodes.items(filled), areMaps) + ">";
        } else if (mappings.size() < filled.size()) {
            return "any";
        } else {
            type = areMaps.test(mappings) ? "map<" + of(Nodes.children(mappings), areMaps) + ">" : "record";
        }
        return filled.size() < nodes.size() ? type + "?" : type;
    }
}
