package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.define.layers.LayerMerger;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.node.Overridden;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private final Layers written;
    private final BuildProperties properties;
    private final Problems problems;
    private final DroppedPaths droppedPaths;
    private final RowShaper shaper;

    public DataBuilder(
            Settings settings, DataSettings how, Layers written, BuildProperties properties, Problems problems) {
        this.settings = settings;
        this.written = written;
        this.properties = properties;
        this.problems = problems;
        droppedPaths = new DroppedPaths(settings.structure().droppedPaths());
        shaper = new RowShaper(settings, written, properties);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : how.defaults()) {
            defaults.add(new Entry(entry.key(), typed(entry.value(), DataPaths.Trail.ROOT.then(entry.name()))));
        }
        this.how = how.withDefaults(defaults);
    }

    /** Returns null after reporting a fault, whose stand-ins would only cause more. */
    public @Nullable Data build(List<OverrideLayer> overrides) {
        int errors = problems.errorCount();
        List<Node> layers = written.nodes().stream().map(this::prepared).toList();
        if (settings.structure().keepsList()) {
            WholeList.check(layers, settings, problems);
            if (problems.errorCount() > errors) {
                return null;
            }
        }
        List<Node> stacks = stacks(layers);
        Node merged = stacks.get(stacks.size() - 1);
        Overlaid overlaid = overlay(merged, overrides);
        MisspeltFields.check(merged, settings, written.own(), problems);
        boolean lacksLayer = written.firstAbsent() >= 0;
        Set<SourceFile> overrideFiles = new HashSet<>();
        for (OverrideLayer layer : overrides) {
            lacksLayer |= layer.isAbsent();
            overrideFiles.addAll(layer.files());
        }
        if (merged instanceof Mapping) { // A list has no paths at all, which is reported later.
            droppedPaths.reportUnmatched(lacksLayer, problems);
        }
        ExpandedData chosen = expand(overlaid.chosen(), problems);
        if (problems.errorCount() > errors) {
            return null;
        }
        // A placeholder in a value that this build overrides needs no value.
        ExpandedData base = overlaid.chosen() == merged ? chosen : expand(merged, Problems.ignored());
        RowShaper.Shaped shaped = shaper.shape(base.root(), base.how(), problems);
        Node root = shaped.data();
        if (!overrides.isEmpty() && problems.errorCount() == errors) {
            root = withOverrides(base, shaped, chosen, overlaid.others());
        }
        if (problems.errorCount() > errors) {
            return null;
        }
        boolean hadValues = false;
        for (Node lower : stacks.subList(0, stacks.size() - 1)) {
            hadValues |= !Nodes.filled(Nodes.valuesOf(lower.entries())).isEmpty();
        }
        Map<Place, Finding> findings = placeholderFindings(root, overrideFiles);
        return new Data(whole(root), findings, overrideFiles, hadValues, shaped.dropped(), droppedPaths.dropped());
    }

    private Node whole(Node data) {
        return settings.structure().keepsList() ? WholeList.under(data) : data;
    }

    /** The data as it is up to each layer. */
    private List<Node> stacks(List<Node> layers) {
        List<Node> stacks = new ArrayList<>(List.of(layers.get(0)));
        for (Node layer : layers.subList(1, layers.size())) {
            Node lower = stacks.get(stacks.size() - 1);
            // A new key may be meant for a layer below that this build lacks.
            boolean lacksLower = written.firstAbsent() >= 0 && written.firstAbsent() <= stacks.size();
            Node merged = lacksLower
                    ? LayerMerger.mergeUnchecked(lower, layer, settings, problems)
                    : LayerMerger.merge(lower, layer, settings, problems);
            if (!written.ofEnvironment().isEmpty()) {
                new HiddenValues(written.ofEnvironment(), written.own(), problems).check(lower, merged);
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
                others.add(LayerMerger.mergeUnchecked(chosen, unchosen(other), settings, problems));
            }
            if (layer.chosen() != null) {
                if (chosen != base) {
                    others.add(chosen); // A later file may hide its faults.
                }
                chosen = LayerMerger.mergeUnchecked(chosen, prepared(layer.chosen()), settings, problems);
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
            return new ExpandedData(root, how);
        }
        return ExpandedData.of(
                new Placeholders(root, droppedPaths.dropped(), properties, found),
                how,
                settings.structure().key());
    }

    private Map<Place, Finding> placeholderFindings(Node data, Set<SourceFile> overrideFiles) {
        List<Node> environments = new ArrayList<>(List.of(data));
        Overridden overridden = data.notes().overridden();
        environments.addAll(overridden == null ? List.of() : overridden.replacements());
        Map<Place, Finding> findings = new HashMap<>();
        Set<SourceFile> ownFiles = new HashSet<>(overrideFiles);
        ownFiles.add(written.own());
        for (Node environment : environments) {
            if (how.expand() && settings.structure().isConfig()) {
                OtherToolsPlaceholders.find(environment, findings);
            } else if (!how.expand() && !settings.places().has(Directive.EXPAND)) {
                UnexpandedPlaceholders.find(environment, ownFiles, findings);
            }
        }
        if (how.expand()) {
            BakedSecrets.find(Overridden.current(data), properties, findings);
        }
        return findings;
    }
}
