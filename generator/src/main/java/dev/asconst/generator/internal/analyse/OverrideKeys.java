package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.define.data.UnknownKeys;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Overridden;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/**
 * Holds each environment to the definition's sections and rows, whose keys are its API. The values are checked as they
 * are read.
 */
final class OverrideKeys {
    private final Outline outline;
    private final Problems problems;

    private OverrideKeys(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    static void check(Outline outline, Problems problems) {
        OverrideKeys keys = new OverrideKeys(outline, problems);
        Node root = outline.definition().data().root();
        if (root instanceof Mapping) {
            keys.checkSection("", root);
        }
        if (outline.shape() == Shape.TABLE && outline.style() != Style.HOLDER) {
            outline.top().forEach(row -> keys.checkSection(row.key().text() + ".", row.value()));
        } else if (outline.shape() != Shape.VALUES) {
            keys.checkBranches("", outline.top());
        }
    }

    private void checkBranches(String prefix, List<Item> items) {
        for (Item item : items) {
            if (item.isBranch() && item.value().notes().overridden() != null) {
                String path = prefix + item.key().text() + ".";
                checkSection(path, item.value());
                checkBranches(path, outline.children(item, Nesting.TOP));
            }
        }
    }

    private void checkSection(String prefix, Node section) {
        Overridden overridden = section.notes().overridden();
        if (overridden == null) {
            return;
        }
        for (Node replacement : overridden.replacements()) {
            if (replacement instanceof Mapping mapping) {
                UnknownKeys.report(prefix, section, mapping, outline.shape() == Shape.TABLE, problems);
            } else if (!replacement.isUnresolved() && !replacement.agreesWith(section)) {
                problems.error(
                        replacement.at(),
                        Texts.quote(prefix.substring(0, prefix.length() - 1))
                                + " has keys of its own in the definition, and this is " + replacement.describe(),
                        "give values to the keys below it, or remove it here");
            }
        }
    }
}
