package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.define.layers.LayerMerger;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Overridden;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a definition's data of its layers: merges them, replaces placeholders, and shapes the rows, in that order. Each
 * environment's overrides go through the same steps, and what they change is noted on the definition's own values.
 */
public final class DataBuilder {
    /** The merged data of this build, and of each other environment. */
    private record Overlaid(Node chosen, List<Node> others) {}

    private final Settings settings;
    private final DataSettings how;
    private final FileDoubts doubts;
    private final BuildProperties properties;
    private final Problems problems;
    private final DroppedPaths droppedPaths;
    private final RowShaper shaper;

    public DataBuilder(
            Settings settings, DataSettings how, FileDoubts doubts, BuildProperties properties, Problems problems) {
        this.settings = settings;
        this.doubts = doubts;
        this.properties = properties;
        this.problems = problems;
        droppedPaths = new DroppedPaths(settings.structure().droppedPaths());
        shaper = new RowShaper(settings, doubts, properties);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : how.defaults()) {
            defaults.add(new Entry(entry.key(), typed(entry.value(), DataPaths.Trail.ROOT.then(entry.name()))));
        }
        this.how = how.withDefaults(defaults);
    }

    /** Returns null after reporting a fault, whose stand-ins would only cause more. */
    public @Nullable Data build(Layers written) {
        int errors = problems.errorCount();
        List<Node> layers = written.nodes().stream().map(this::prepared).toList();
        if (settings.structure().keepsList()) {
            WholeList.check(layers, settings, problems);
            if (problems.errorCount() > errors) {
                return null;
            }
        }
        List<Node> stacks = stacks(layers, written.ofEnvironment());
        Node merged = stacks.get(stacks.size() - 1);
        Overlaid overlaid = overlay(merged, written.overrides());
        droppedPaths.reportUnmatched(problems);
        ExpandedData chosen = expand(overlaid.chosen(), problems);
        if (problems.errorCount() > errors) {
            return null;
        }
        // A placeholder in a value that this build overrides needs no value.
        ExpandedData base = overlaid.chosen() == merged ? chosen : expand(merged, Problems.ignored());
        RowShaper.Shaped shaped = shaper.shape(base.root(), base.how(), problems);
        Node root = shaped.data();
        if (!written.overrides().isEmpty() && problems.errorCount() == errors) {
            root = withOverrides(base, shaped, chosen, overlaid.others());
        }
        checkPlaceholders(root);
        List<Data.Change> changes = new ArrayList<>();
        for (int i = 1; i < layers.size(); i++) {
            // The lower layers need not be whole without the higher ones.
            Node before = shaper.shape(base.typed(stacks.get(i - 1)), base.how(), Problems.ignored())
                    .data();
            changes.add(new Data.Change(whole(before), whole(layers.get(i))));
        }
        return problems.errorCount() == errors
                ? new Data(whole(root), doubts, changes, shaped.dropped(), droppedPaths.dropped())
                : null;
    }

    private Node whole(Node data) {
        return settings.structure().keepsList() ? WholeList.under(data) : data;
    }

    /** The data as it is up to each layer. */
    private List<Node> stacks(List<Node> layers, Set<SourceFile> ofEnvironment) {
        List<Node> stacks = new ArrayList<>(List.of(layers.get(0)));
        for (Node layer : layers.subList(1, layers.size())) {
            Node lower = stacks.get(stacks.size() - 1);
            Node merged = LayerMerger.merge(lower, layer, settings, problems);
            if (!ofEnvironment.isEmpty()) {
                new HiddenValues(
                                ofEnvironment,
                                settings.places().at(Directive.FROM).file(),
                                problems)
                        .check(lower, merged);
            }
            stacks.add(merged);
        }
        return stacks;
    }

    private Overlaid overlay(Node base, List<OverrideLayer> overrides) {
        if (!overrides.isEmpty()
                && base instanceof Sequence
                && settings.structure().key() == null) {
            problems.error(
                    settings.places().at(Directive.OVERRIDES),
                    "$overrides changes values by their keys, and this data is a list with no $key",
                    "add $key if its items are rows; or put the list under a key, such as items:");
            return new Overlaid(base, List.of());
        }
        Node chosen = base;
        List<Node> others = new ArrayList<>();
        for (OverrideLayer layer : overrides) {
            for (Node other : layer.others()) {
                others.add(LayerMerger.override(chosen, unchosen(other), settings, problems));
            }
            if (layer.chosen() != null) {
                if (chosen != base) {
                    others.add(chosen); // A later file may hide its faults.
                }
                chosen = LayerMerger.override(chosen, prepared(layer.chosen()), settings, problems);
            }
        }
        return new Overlaid(chosen, others);
    }

    /** The placeholders of another environment's file are for that environment's build. */
    private Node unchosen(Node layer) {
        Node kept = droppedPaths.from(layer);
        if (!how.expand()) {
            return kept;
        }
        return DataPaths.withScalars(
                kept, DataPaths.Trail.ROOT, (value, trail) -> value.text().contains("${") ? value.unresolved() : value);
    }

    private Node withOverrides(ExpandedData base, RowShaper.Shaped shaped, ExpandedData chosen, List<Node> otherRoots) {
        int errors = problems.errorCount();
        List<ExpandedData> others = otherRoots.stream()
                .map(root -> expand(root, Problems.ignored()))
                .toList();
        FixedFieldCheck guard = new FixedFieldCheck(base, shaped.dropped(), settings, problems);
        guard.check(chosen);
        others.forEach(guard::check);
        if (problems.errorCount() > errors) {
            return shaped.data();
        }
        return OverrideMarks.onData(
                shaped.data(),
                chosen == base ? shaped.data() : rowsOf(chosen),
                others.stream().map(this::rowsOf).toList());
    }

    /** The row directives have had their say on the definition's own data. */
    private Node rowsOf(ExpandedData environment) {
        return shaper.shape(environment.root(), environment.how(), Problems.ignored())
                .data();
    }

    private Node prepared(Node layer) {
        return typed(droppedPaths.from(layer), DataPaths.Trail.ROOT);
    }

    private Node typed(Node node, DataPaths.Trail trail) {
        return settings.structure().isConfig() ? ConfigValues.in(node, trail) : node;
    }

    private ExpandedData expand(Node root, Problems found) {
        if (!how.expand()) {
            return new ExpandedData(root, how, null);
        }
        return ExpandedData.of(
                new Placeholders(root, droppedPaths.dropped(), properties, found),
                how,
                settings.structure().key());
    }

    private void checkPlaceholders(Node data) {
        if (how.expand()) {
            BakedSecrets.in(Overridden.current(data), properties).forEach(doubts::add);
        } else if (!settings.places().has(Directive.EXPAND)) {
            UnexpandedPlaceholders.check(data, problems);
            Overridden overridden = data.notes().overridden();
            if (overridden != null) {
                overridden.replacements().forEach(environment -> UnexpandedPlaceholders.check(environment, problems));
            }
        }
    }
}
