package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.analyse.rules.BoundRules;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.DirectivePlaces;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds a definition's shape and members, and binds its rules to them. */
public final class Outliner {
    private Outliner() {}

    /** Returns null after reporting data that has no members to find. */
    public static @Nullable Outline outline(LoadedDefinition definition, Style style, Problems problems) {
        List<Entry> entries = entries(definition, problems);
        if (entries == null) {
            return null;
        }
        Settings.Structure structure = definition.settings().structure();
        Shape shape = Shapes.of(definition, style, entries, problems);
        if (style != Style.HOLDER && shape == Shape.TREE) {
            Shapes.checkOneRow(definition, entries, problems);
        }
        Set<String> keys = new HashSet<>();
        Set<String> fields = Set.of();
        if (!structure.types().isEmpty() || !structure.names().isEmpty()) {
            entries.forEach(entry -> keys.add(entry.name()));
            fields = shape == Shape.TABLE ? Shapes.fieldsOf(entries) : fields;
        }
        BoundRules rules = new BoundRules(structure, shape, keys, fields, problems);
        BoundPath root = rules.top(definition.address().at());

        RowNames rowNames = new RowNames(root, structure.nameFrom(), problems);
        Function<Entry, List<EnvironmentValue>> overrides =
                EnvironmentValue.below(EnvironmentValue.atTop(definition.data()), structure.key());
        List<Item> top = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            MemberSettings memberSettings = MemberSettings.of(entry.value());
            BoundPath path = shape == Shape.TABLE
                    ? rowNames.pathOf(entry, memberSettings)
                    : root.member(entry.key(), memberSettings);
            Node described = definition.data().root() instanceof Sequence ? entry.value() : entry.key();
            top.add(new Item(
                    entry.key(),
                    entry.value(),
                    overrides.apply(entry),
                    memberSettings,
                    memberSettings.doc().orText(described.metadata().comment()),
                    path.holding(entry.value())));
        }
        if (structure.nameFrom() != null) {
            rowNames.reportRepeats();
        }
        Outline outline = new Outline(definition, style, shape, rules, root, top, top);
        // A holder has no use for leaves, but a path that is written twice is a fault in every style.
        if (shape != Shape.TREE || (style == Style.HOLDER && !hasDottedKey(entries))) {
            return outline;
        }
        List<Item> leaves = Leaves.of(outline, problems);
        return style == Style.HOLDER ? outline : new Outline(definition, style, shape, rules, root, top, leaves);
    }

    private static boolean hasDottedKey(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.name().contains(".")
                    || (entry.value() instanceof Mapping inner && hasDottedKey(inner.entries()))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable List<Entry> entries(LoadedDefinition definition, Problems problems) {
        if (definition.data().root() instanceof Sequence list) {
            return ListKeys.entries(list, definition, problems);
        }
        DirectivePlaces places = definition.settings().places();
        if (places.has(Directive.KEY)) {
            problems.error(
                    places.at(Directive.KEY),
                    "$key is for a list of mappings, but this data is a mapping, whose entries already have keys",
                    "remove $key; or put the list under $members, or point to it with $from and $select");
        }
        return ((Mapping) definition.data().root()).entries();
    }
}
