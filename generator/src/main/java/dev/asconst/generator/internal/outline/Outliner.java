package dev.asconst.generator.internal.outline;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Data;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a draft into an outline. */
public final class Outliner {
    private Outliner() {}

    /** Returns null after reporting data that has no members to find. */
    public static @Nullable Outline outline(Draft draft, Style style, Problems problems) {
        Data data = draft.data();
        List<Entry> entries = entries(draft, problems);
        if (entries == null) {
            return null;
        }
        List<Rules.Typed> types = Rules.parse(draft.directives(), problems);
        Shape shape = Shapes.of(draft, entries, types, problems);
        List<Entry> names = draft.directives().pairs(Directive.NAMES);
        Set<String> keys = new HashSet<>();
        Set<String> fields = Set.of();
        if (!types.isEmpty() || !names.isEmpty()) {
            entries.forEach(entry -> keys.add(entry.name()));
            fields = shape == Shape.TABLE ? Shapes.fieldsOf(entries) : fields;
        }
        Rules rules = new Rules(shape, types, names, keys, fields, problems);
        Position root = rules.start(draft);
        List<Item> top = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            Directives own = data.directivesOf(entry.value());
            Position position = shape == Shape.TABLE ? root.row(entry.key(), own) : root.key(entry.key(), own);
            Doc doc = data.root() instanceof Sequence ? data.docOfItem(entry.value()) : data.docOf(entry);
            top.add(new Item(entry.key(), entry.value(), doc, position));
        }
        // A holder has no use for leaves, but a path that is written twice is a fault in every style.
        boolean flatten = shape == Shape.TREE && (style != Style.HOLDER || hasDottedKey(entries));
        List<Item> members = flatten ? Leaves.of(top, data, problems) : top;
        return new Outline(draft, shape, rules, root, top, style == Style.HOLDER ? top : members);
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

    private static @Nullable List<Entry> entries(Draft draft, Problems problems) {
        Directives directives = draft.directives();
        if (draft.data().root() instanceof Sequence list) {
            return ListKeys.entries(list, directives.text(Directive.KEY), problems);
        }
        if (directives.has(Directive.KEY)) {
            problems.error(
                    directives.at(Directive.KEY),
                    "$key is for a list of mappings, and this data is a mapping, which has its keys",
                    "remove $key; or reach the list with $members, or with $from and $select");
        }
        return ((Mapping) draft.data().root()).entries();
    }
}
