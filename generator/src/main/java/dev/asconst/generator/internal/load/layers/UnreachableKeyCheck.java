package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Refuses a layer's key that is about a value below, and yet cannot reach it, so that both would be kept. */
final class UnreachableKeyCheck {
    private final MergeNode lower;
    private final Problems problems;

    private UnreachableKeyCheck(Node lower, Problems problems) {
        this.lower = MergeNode.root("", lower, false);
        this.problems = problems;
    }

    static void check(Node lower, Node upper, Problems problems) {
        if (lower instanceof Mapping) {
            new UnreachableKeyCheck(lower, problems).visit("", upper);
        }
    }

    private void visit(String prefix, Node upper) {
        for (Entry entry : upper.entries()) {
            String path = prefix + entry.name();
            String steps = DataPath.of(path).dotted();
            if (find(path) != null || find(steps) != null || !isReported(path, steps, entry)) {
                visit(path + ".", entry.value());
            }
        }
    }

    private boolean isReported(String path, String steps, Entry entry) {
        DataPath.Reach<MergeNode> reach = DataPath.of(steps).reach(lower, MergeNode::part, any -> true);
        Node passed = reach.position().value();
        String around = reach.position().path();
        String next = reach.rest().first().name();
        String dotted = path.toLowerCase(Locale.ROOT).replace('_', '.');
        MergeNode indexed = path.indexOf('[') > 0 ? find(path.substring(0, path.lastIndexOf('['))) : null;
        if (passed instanceof Scalar copy && standsForParts(copy.text())) {
            problems.error(
                    entry.key().at(),
                    Texts.quote(around) + " is the placeholder " + Texts.brief(copy.text())
                            + " in the layer below, so this layer cannot override just one part of it",
                    "set that part in the value that the placeholder refers to, or write out " + Texts.brief(around)
                            + " in the layer below");
        } else if (passed instanceof Sequence list
                && entry.name().contains(".")
                && list.items().stream().anyMatch(item -> item.get(next) != null)) {
            report(entry, around, "name the item, as in " + Texts.brief(around + "[0]." + reach.rest()));
        } else if (indexed != null
                && passed instanceof Sequence
                && !reach.rest().first().isNumber()) {
            report(entry, indexed.path(), "count the items from 0, as in " + Texts.brief(indexed.path()) + "[0]");
        } else if (entry.value() instanceof Sequence
                && passed instanceof Mapping
                && (reach.position().hasKeyFrom(reach.rest() + "[0]")
                        || reach.position().hasKeyFrom(reach.rest() + ".0"))) {
            report(
                    entry,
                    path + "[0]",
                    "give each item the key that it has in the layer below, as in '" + Texts.brief(path) + "[0]': ...");
        } else if (path.contains("_") && path.equals(path.toUpperCase(Locale.ROOT)) && find(dotted) != null) {
            report(entry, dotted, "write it as " + Texts.brief(dotted));
        } else {
            return false;
        }
        return true;
    }

    private boolean standsForParts(String text) {
        MergeNode target =
                text.startsWith("${") && text.endsWith("}") ? find(text.substring(2, text.length() - 1)) : null;
        return target != null && target.hasParts();
    }

    private @Nullable MergeNode find(String path) {
        return DataPath.of(path).find(lower, MergeNode::part, any -> true);
    }

    private void report(Entry entry, String below, String fix) {
        problems.error(
                entry.key().at(),
                Texts.quote(entry.name()) + " is a new key, and does not override " + Texts.quote(below)
                        + " in the layer below",
                fix + "; or drop it with $except, and give the value in the definition");
    }
}
