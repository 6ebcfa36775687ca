package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.outline.Outliner;
import dev.asconst.generator.internal.define.data.Data;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.node.DottedPaths;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Warns where a layer changes a type that callers see, since their code may then compile under one profile and not
 * under
 * another. It types the data as it is below each layer, and compares.
 */
public final class LayerTypes {
    private final Outline outline;
    private final Node layer;
    private final Problems problems;
    private final Set<String> rowKeys = new HashSet<>();

    private LayerTypes(Outline outline, Node layer, Problems problems) {
        this.outline = outline;
        this.layer = layer;
        this.problems = problems;
        if (outline.style() == Style.HOLDER && outline.shape() == Shape.TABLE) {
            outline.top().forEach(row -> rowKeys.add(row.key().text()));
        }
    }

    /** {@code typed} has the types of the whole, and {@code typing} gives those of the layers below. */
    public static void check(
            Outline outline, TypedValues typed, Function<Outline, TypedValues> typing, Problems problems) {
        List<Data.Change> changes = outline.definition().data().changes();
        Surface last = Surface.of(outline, typed);
        Outline after = outline;
        Surface afterSurface = last;
        for (int i = changes.size() - 1; i >= 0; i--) {
            // The lower layers need not be sound by themselves.
            Outline before = Outliner.outline(
                    outline.definition().over(changes.get(i).before()), outline.style(), Problems.ignored());
            if (before == null || before.members().isEmpty()) {
                return;
            }
            Surface beforeSurface = Surface.of(before, typing.apply(before));
            LayerTypes types = new LayerTypes(outline, changes.get(i).layer(), problems);
            if (!types.changesShape(before, after)) {
                types.compare("", beforeSurface, afterSurface, last);
            }
            after = before;
            afterSurface = beforeSurface;
        }
    }

    private boolean changesShape(Outline before, Outline after) {
        boolean wasTable = before.shape() == Shape.TABLE;
        if (outline.style() == Style.HOLDER
                || before.shape() == Shape.KEYS
                || wasTable == (after.shape() == Shape.TABLE)) {
            return false;
        }
        if (wasTable != (outline.shape() == Shape.TABLE)) {
            Set<String> known =
                    before.top().stream().map(item -> item.key().text()).collect(Collectors.toSet());
            Node added = after.top().stream()
                    .filter(item -> !known.contains(item.key().text()) || !(item.value() instanceof Mapping))
                    .<Node>map(Item::key)
                    .filter(this::isInLayer)
                    .findFirst()
                    .orElse(layer);
            warn(
                    added,
                    "the data",
                    wasTable ? "a table" : "single values",
                    wasTable ? "single values" : "a table",
                    "state the shape: write $shape: table if every entry is a row of fields, or else $shape: tree");
        }
        return true;
    }

    /** A change that a higher layer takes back is none to callers, so {@code last} is the same position at the top. */
    private void compare(String path, Surface before, Surface after, Surface last) {
        if (!before.describe().equals(after.describe())) {
            if (!before.describe().equals(last.describe()) && !fillsOwnBlank(before, after)) {
                report(path, before, after);
            }
            return;
        }
        if (before.type() == null && before.nodes().get(0) == after.nodes().get(0)) {
            return;
        }
        Map<String, Surface> afterParts = after.parts().get();
        Map<String, Surface> lastParts =
                last == after ? afterParts : last.parts().get();
        before.parts().get().forEach((key, part) -> {
            String inner = path.isEmpty() ? key : path + "." + key;
            Surface now = afterParts.get(key);
            if (now != null) {
                compare(inner, part, now, lastParts.getOrDefault(key, now));
            } else if (before.type() != null && !lastParts.containsKey(key)) {
                warn(
                        culprit(before, after),
                        Texts.quote(inner),
                        part.describe(),
                        "nothing",
                        "give it a value in this layer, or declare its type with $types: {" + rule(path) + ": any}");
            }
        });
    }

    /** The definition's own data is there under every profile, and a blank below is there to be filled. */
    private boolean fillsOwnBlank(Surface before, Surface after) {
        Type old = before.type();
        return !outline.definition().isFromData(layer)
                && (before.nodes().stream().allMatch(LayerTypes::isEmpty)
                        || (old != null
                                && Surface.describe(old.withoutOptional()).equals(after.describe())));
    }

    private static boolean isEmpty(Node node) {
        return node.isNull()
                || (node instanceof Sequence list && list.items().isEmpty())
                || (node instanceof Mapping mapping && mapping.entries().isEmpty());
    }

    private void report(String path, Surface before, Surface after) {
        Node culprit = culprit(before, after);
        boolean lacks = culprit.isNull() && before.nodes().size() > 1;
        warn(
                culprit,
                Texts.quote(path),
                before.describe(),
                after.describe(),
                (lacks
                                ? "give it a value here"
                                : "keep the type that it has in "
                                        + before.nodes().get(0).file().path().getFileName())
                        + ", or declare its type with $types: {" + rule(path) + ": " + forBoth(before, after, culprit)
                        + "}");
    }

    private void warn(Node at, String what, String from, String to, String cure) {
        problems.warning(
                at.at(),
                "this layer changes " + what + " from " + from + " to " + to
                        + ", so code that compiles with this layer may not compile without it",
                cure);
    }

    /** A holder has a constant for each cell of a table, and one entry of $types serves the whole field. */
    private String rule(String path) {
        for (String head : DottedPaths.heads(path)) {
            if (rowKeys.contains(head) && head.length() < path.length()) {
                return Texts.yamlKey(path.substring(head.length() + 1));
            }
        }
        return Texts.yamlKey(path);
    }

    /** The first of the layer's values that is of a kind that the position did not have. */
    private Node culprit(Surface before, Surface after) {
        Set<Object> kinds = before.nodes().stream().map(LayerTypes::kindOf).collect(Collectors.toSet());
        List<Node> own = after.nodes().stream().filter(this::isInLayer).toList();
        if (own.isEmpty()) {
            own = Nodes.items(after.nodes()).stream().filter(this::isInLayer).toList();
        }
        return own.stream()
                .filter(node -> !kinds.contains(kindOf(node)))
                .findFirst()
                .orElse(own.isEmpty() ? layer : own.get(0));
    }

    private boolean isInLayer(Node node) {
        return node.file() == layer.file();
    }

    private static Object kindOf(Node node) {
        return node instanceof Scalar scalar && !scalar.isNull() ? Scalars.ownType(scalar) : node.describe();
    }

    /** A type that suits the data with the layer and without it. */
    private static String forBoth(Surface before, Surface after, Node culprit) {
        List<Node> both = new ArrayList<>(before.nodes());
        both.addAll(after.nodes());
        boolean expanded = culprit instanceof Scalar scalar && scalar.spelling() == Node.Spelling.EXPANDED;
        String type = expanded && before.type() instanceof Basic basic
                ? basic.word()
                : FittingType.of(both, mappings -> true);
        return type.contains("?") ? "'" + type + "'" : type;
    }
}
