package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.List;

/** Under {@code $shape: list}, puts the list under a key, so that the later stages see a tree with one value. */
public final class WholeList {
    public static final String KEY = "items";

    private WholeList() {}

    static Node under(Node list) {
        Scalar key = new Scalar(
                list.file(), list.offset(), KEY, ScalarKind.STRING, Node.ScalarStyle.USUAL, NodeMetadata.NONE);
        return new Mapping(list.file(), list.offset(), List.of(new Entry(key, list)), NodeMetadata.NONE);
    }

    /** The fix for a directive that needs the rows to be members. */
    public static String fixFor(Directive directive) {
        return "remove " + directive + "; or remove $shape, and have $key name a field that differs in every row";
    }

    /** Reports each layer that is no list, and each directive that needs the rows to be members. */
    static void check(List<Node> layers, Settings settings, Problems problems) {
        if (layers.stream().noneMatch(Sequence.class::isInstance)) {
            problems.error(
                    settings.places().at(Directive.SHAPE),
                    "$shape: list keeps a list whole, and this data is "
                            + layers.get(0).describe(),
                    "remove $shape");
            return;
        }
        for (Node layer : layers) {
            if (!(layer instanceof Sequence)) {
                Node start = layer.entries().isEmpty()
                        ? layer
                        : layer.entries().get(0).key();
                problems.error(
                        start.at(),
                        "under $shape: list each layer is a whole list, and this is " + layer.describe(),
                        "remove it, or give the whole list in its place; a definition's own goes under $members");
            }
        }
        for (Directive directive : List.of(Directive.KEY, Directive.NAME_FROM, Directive.OVERRIDES)) {
            if (settings.places().has(directive)) {
                problems.clash(
                        settings.places().at(directive),
                        directive + " needs rows with keys, and $shape: list keeps the list as one value",
                        settings.places().at(Directive.SHAPE),
                        fixFor(directive));
            }
        }
    }
}
