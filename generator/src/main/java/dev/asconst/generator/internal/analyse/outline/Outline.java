package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.analyse.rules.BoundRules;
import dev.asconst.generator.internal.analyse.rules.UsedRules;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A definition's members, not yet typed.
 *
 * @param top the top-level entries, which a holder mirrors
 * @param members the same; or, for an enum or sealed type, a tree's leaves
 */
public record Outline(
        LoadedDefinition definition,
        Style style,
        Shape shape,
        BoundRules rules,
        BoundPath root,
        List<Item> top,
        List<Item> members) {
    public Settings settings() {
        return definition.settings();
    }

    public UsedRules effects() {
        return rules.effects();
    }

    public boolean isList() {
        return definition.data().root() instanceof Sequence;
    }

    /** The entries of a branch, whose records are declared in this type. */
    public List<Item> children(Item branch, Nesting owner) {
        BoundPath parent = branch.path().in(owner);
        Function<Entry, List<EnvironmentValue>> overrides = EnvironmentValue.below(branch.overrides(), null);
        List<Item> children = new ArrayList<>();
        for (Entry entry : branch.fields()) {
            MemberSettings memberSettings = MemberSettings.of(entry.value());
            children.add(new Item(
                    entry.key(),
                    entry.value(),
                    overrides.apply(entry),
                    memberSettings,
                    memberSettings.doc().orText(entry.key().metadata().comment()),
                    (shape == Shape.TABLE
                                    ? parent.field(entry.key(), memberSettings)
                                    : parent.member(entry.key(), memberSettings))
                            .holding(entry.value())));
        }
        return children;
    }
}
