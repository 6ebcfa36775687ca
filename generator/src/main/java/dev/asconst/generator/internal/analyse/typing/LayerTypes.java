package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Column;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.define.data.Data;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/** Warns where a layer changes a value's type, since callers would compile under one profile and not under another. */
final class LayerTypes {
    private LayerTypes() {}

    static void check(Outline outline, Problems problems) {
        for (Data.Replacement change : outline.definition().data().replacements()) {
            String before = describe(List.of(change.lower()));
            String after = describe(List.of(change.upper()));
            if (!isEmpty(change.lower()) && !before.equals(after) && !isDeclared(change.path(), outline)) {
                List<String> path = change.path();
                String rule = String.join(
                        ".", outline.shape() == Shape.TABLE && path.size() > 1 ? path.subList(1, path.size()) : path);
                problems.warning(
                        change.upper().at(),
                        "this layer changes " + (path.isEmpty() ? "the data" : Texts.quote(String.join(".", path)))
                                + " from " + before + " to " + after
                                + ", so callers may compile only with it or only without",
                        "keep the type that it has in "
                                + change.lower().file().path().getFileName()
                                + (path.isEmpty()
                                        ? ""
                                        : ", or settle it with $types: {" + Texts.yamlKey(rule) + ": " + forBoth(change)
                                                + "}"));
            }
        }
    }

    private static boolean isEmpty(Node node) {
        return node.isNull()
                || (node instanceof Sequence list && list.items().isEmpty())
                || (node instanceof Mapping mapping && mapping.entries().isEmpty());
    }

    private static boolean isDeclared(List<String> path, Outline outline) {
        BoundType type = outline.root().type();
        for (String step : path) {
            type = type.key(step);
        }
        return outline.rules().asValue(type).declared() != null;
    }

    /** As much of the nodes' type as can be said without their position. */
    private static String describe(List<Node> nodes) {
        List<Node> filled = Nodes.filled(nodes);
        List<Scalar> scalars = Nodes.only(Scalar.class, filled);
        List<Mapping> mappings = Nodes.only(Mapping.class, filled);
        if (filled.isEmpty() && !nodes.isEmpty()) {
            return "empty";
        }
        String type = scalars.size() == filled.size()
                ? Scalars.commonType(scalars).word()
                : mappings.isEmpty()
                        ? "list<" + describe(Nodes.items(filled)) + ">"
                        : "{"
                                + Texts.some(Column.of(mappings).stream()
                                        .map(Column::key)
                                        .sorted()
                                        .toList()) + "}";
        return filled.size() < nodes.size() ? type + "?" : type;
    }

    private static String forBoth(Data.Replacement change) {
        List<Node> both = List.of(change.lower(), change.upper());
        List<Node> leaves = Nodes.items(Nodes.filled(both));
        boolean flat = Nodes.only(Scalar.class, leaves).size() == leaves.size();
        String type = flat ? describe(both) : change.upper().isNull() ? "any?" : "any";
        boolean expanded = change.upper() instanceof Scalar scalar && scalar.spelling() == Node.Spelling.EXPANDED;
        return expanded && change.lower() instanceof Scalar
                ? describe(List.of(change.lower()))
                : type.endsWith("?") || type.contains("?>") ? "'" + type + "'" : type;
    }
}
