package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Flattens a tree into its leaves, each with its dotted path as key. */
final class Leaves {
    private final Outline outline;
    private final Problems problems;
    private final Map<String, Item> leaves = new LinkedHashMap<>();

    private Leaves(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    static List<Item> of(Outline outline, Problems problems) {
        Leaves leaves = new Leaves(outline, problems);
        for (Item item : outline.top()) {
            leaves.add(item, item.doc(), new ArrayDeque<>());
        }
        return new ArrayList<>(leaves.leaves.values());
    }

    private void add(Item item, Doc doc, Deque<BoundPath> branches) {
        if (item.isBranch()) {
            outline.effects().note(item.settings(), Directive.DEPRECATED);
            branches.addLast(item.path());
            for (Item child : outline.children(item, Nesting.TOP)) {
                add(
                        child,
                        child.doc().isDeprecated()
                                ? child.doc()
                                : new Doc(child.doc().text(), doc.deprecation()),
                        branches);
            }
            branches.removeLast();
            return;
        }
        BoundPath path = item.path();
        if (path.label().chosen() == null) {
            Name name = Name.NONE;
            for (BoundPath branch : branches) {
                outline.effects().noteName(branch);
                name = name.then(branch.label().name());
            }
            path = path.named(name.then(path.label().name()));
        }
        Scalar key = item.key().asText(path.label().path());
        Item leaf = new Item(key, item.value(), item.overrides(), item.settings(), doc, path);
        Item earlier = leaves.putIfAbsent(key.text(), leaf);
        if (earlier != null && !agree(earlier, leaf)) {
            problems.clash(
                    key.at(),
                    "the path " + Texts.quote(key.text()) + " is written twice, with different values",
                    earlier.key().at(),
                    "remove one of them, or make them agree");
        }
    }

    private boolean agree(Item one, Item other) {
        return one.chosenValue().agreesWith(other.chosenValue())
                && outline.definition().data().environments().stream()
                        .allMatch(each -> !each.isWhole() || one.valueIn(each).agreesWith(other.valueIn(each)));
    }
}
