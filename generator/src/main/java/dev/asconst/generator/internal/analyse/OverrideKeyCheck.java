package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.EnvironmentValue;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.load.transform.UnknownKeys;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import java.util.HashSet;
import java.util.List;

/**
 * Holds each environment to the definition's sections and rows, whose keys are its API. The values are checked as they
 * are read.
 */
final class OverrideKeyCheck {
    private final Outline outline;
    private final Problems problems;

    private OverrideKeyCheck(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
    }

    static void check(Outline outline, Problems problems) {
        OverrideKeyCheck keys = new OverrideKeyCheck(outline, problems);
        Node root = outline.definition().data().root();
        if (root instanceof Mapping) {
            keys.checkSection(
                    "", root, EnvironmentValue.atTop(outline.definition().data()));
        }
        if (outline.shape() == Shape.TABLE && outline.style() != Style.HOLDER) {
            outline.top().forEach(row -> keys.checkSection(row.key().text() + ".", row.value(), row.overrides()));
        } else if (outline.shape() != Shape.VALUES) {
            keys.checkBranches("", outline.top());
        }
    }

    private void checkBranches(String prefix, List<Item> items) {
        for (Item item : items) {
            if (item.isBranch() && !item.overrides().isEmpty()) {
                String path = prefix + item.key().text() + ".";
                checkSection(path, item.value(), item.overrides());
                checkBranches(path, outline.children(item, Nesting.TOP));
            }
        }
    }

    private void checkSection(String prefix, Node section, List<EnvironmentValue> overrides) {
        for (EnvironmentValue override : overrides) {
            Node replacement = override.value();
            if (replacement instanceof Mapping mapping) {
                UnknownKeys.report(prefix, section, mapping, outline.shape() == Shape.TABLE, problems);
            }
            // Only a placeholder for another section can lack keys, since mappings merge.
            boolean lacksKeys = replacement instanceof Mapping
                    ? !prefix.isEmpty() && !new HashSet<>(replacement.keys()).containsAll(section.keys())
                    : !replacement.isUnresolved() && !replacement.agreesWith(section);
            if (lacksKeys && !outline.definition().data().findings().containsKey(section.at())) {
                problems.error(
                        replacement.at(),
                        Texts.quote(prefix.substring(0, prefix.length() - 1))
                                + " has keys of its own in the definition, and this is " + replacement.describe()
                                + (replacement instanceof Mapping ? " that lacks some" : ""),
                        "give values to the keys below it, or remove it here");
            }
        }
    }
}
