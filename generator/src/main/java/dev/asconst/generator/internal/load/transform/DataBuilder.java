package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.DeclaredTypes;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.layers.LayerMerger;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a definition's data of its layers: merges them, replaces placeholders, and shapes the rows, in that order. Each
 * environment's overrides go through the same steps, and give a tree of their own.
 */
public final class DataBuilder {
    /** The merged data of an environment, or of its first few files. */
    private record Merged(Overrides.OfEnvironment environment, Node root, boolean isWhole) {}

    private final Settings settings;
    private final DataSettings dataSettings;
    private final Layers written;
    private final BuildProperties properties;
    private final Problems problems;
    private final DroppedPaths droppedPaths;
    private final DeclaredTypes types;
    private final RowShaper shaper;
    private final Map<Location, Finding> findings = new HashMap<>();

    public DataBuilder(
            Settings settings,
            DataSettings dataSettings,
            Layers written,
            BuildProperties properties,
            Problems problems) {
        this.settings = settings;
        this.written = written;
        this.properties = properties;
        this.problems = problems;
        droppedPaths = new DroppedPaths(settings.structure().droppedPaths(), problems);
        types = new DeclaredTypes(settings.structure(), written.nodes());
        shaper = new RowShaper(settings, written, properties);
        List<Entry> defaults = new ArrayList<>();
        for (Entry entry : dataSettings.defaults()) {
            defaults.add(new Entry(entry.key(), typed(entry.value(), PathIndex.Trail.ROOT.then(entry.name()))));
        }
        this.dataSettings = dataSettings.withDefaults(defaults);
    }

    /** Builds the data. Returns null after reporting a fault, since going on would only cause more errors. */
    public @Nullable Data build(Overrides overrides) {
        int errors = problems.errorCount();
        List<Node> layers = written.nodes().stream().map(this::prepared).toList();
        if (settings.structure().keepsList()) {
            WholeList.check(layers, settings, problems);
        }
        if (problems.errorCount() > errors) {
            return null;
        }
        List<Node> stacks = stacks(layers);
        Node merged = stacks.get(stacks.size() - 1);
        merged = settings.isRecord() ? KeyNester.nest(merged, types.start(), problems) : merged;
        MisspeltFields.check(merged, settings, written.definitionFile(), problems);
        List<Merged> overridden = overridden(merged, overrides);
        if (merged instanceof Mapping) { // A list has no paths at all, which is reported later.
            droppedPaths.reportUnmatched(written.firstAbsent() >= 0 || overrides.lacksLayer());
        }
        Node inThisBuild = overridden.isEmpty() ? merged : overridden.get(0).root();
        PlaceholderScope scope = overridden.isEmpty()
                ? PlaceholderScope.noEnvironment(settings.isRecord())
                : overridden.get(0).environment().scope();
        ExpandedData chosen = expand(inThisBuild, scope, problems);
        if (problems.errorCount() > errors) {
            return null;
        }
        // A placeholder in a value that this build overrides needs no value.
        ExpandedData base = inThisBuild == merged ? chosen : expand(merged, scope, Problems.ignored());
        RowShaper.Shaped shaped = shaper.shape(base.root(), base.dataSettings(), problems);
        List<Environment> environments =
                problems.errorCount() > errors ? List.of() : environments(overridden, chosen, merged, base, shaped);
        if (problems.errorCount() > errors) {
            return null;
        }
        Data data = new Data(
                shaped.data(),
                environments,
                overrides.chooser(),
                findings,
                overrides.files(),
                hadValues(stacks),
                shaped.dropped(),
                droppedPaths.dropped(),
                settings.isRecord() ? properties.copiedSecrets() : Set.of());
        data = settings.structure().keepsList() ? data.map(WholeList::under) : data;
        findInPlaceholders(data);
        return data;
    }

    private static boolean hadValues(List<Node> stacks) {
        boolean hadValues = false;
        for (Node lower : stacks.subList(0, stacks.size() - 1)) {
            hadValues |= !Nodes.filled(Nodes.valuesOf(lower.entries())).isEmpty();
        }
        return hadValues;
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
                new ShadowedValueCheck(written.ofEnvironment(), written.definitionFile(), problems)
                        .check(lower, merged);
            }
            stacks.add(droppedPaths.from(merged));
        }
        return stacks;
    }

    /** The data of each environment, with this build's first. */
    private List<Merged> overridden(Node base, Overrides overrides) {
        List<Merged> all = new ArrayList<>();
        if (!overrides.environments().isEmpty()
                && base instanceof Sequence
                && settings.structure().key() == null) {
            problems.error(
                    settings.places().at(Directive.OVERRIDES),
                    "$overrides changes values by their keys, and this data is a list with no $key",
                    "add $key if its items are rows; or put the list under a key, such as items:");
            return all;
        }
        for (Overrides.OfEnvironment environment : overrides.environments()) {
            List<Node> layers =
                    environment.layers().stream().map(this::prepared).toList();
            all.add(new Merged(environment, lay(base, layers, environment.scope()), true));
            for (int count = 1; count < layers.size(); count++) {
                all.add(new Merged(environment, lay(base, layers.subList(0, count), environment.scope()), false));
            }
        }
        return all;
    }

    private Node lay(Node base, List<Node> layers, PlaceholderScope scope) {
        if (layers.isEmpty() || !dataSettings.expand()) {
            return lay(base, layers, problems);
        }
        Problems ignored = Problems.ignored();
        Node unfolded = new CopyUnfolder(layers, settings.structure().key())
                .unfold(base, data -> lay(data, layers, ignored), data -> placeholders(data, scope, ignored));
        return lay(unfolded, layers, problems);
    }

    private Node lay(Node base, List<Node> layers, Problems found) {
        Node data = base;
        for (Node layer : layers) {
            data = droppedPaths.from(LayerMerger.mergeUnchecked(data, layer, settings, found));
        }
        return data;
    }

    /** Finishes each environment's tree, and refuses what would give it another API than the definition's own has. */
    private List<Environment> environments(
            List<Merged> overridden, ExpandedData chosen, Node merged, ExpandedData base, RowShaper.Shaped shaped) {
        List<Environment> environments = new ArrayList<>();
        for (Merged each : overridden) {
            String name = each.environment().name();
            PlaceholderScope scope = each.environment().scope();
            boolean isChosen = environments.isEmpty();
            Problems found = each.isWhole() ? problems : Problems.ignored();
            ExpandedData data =
                    isChosen ? chosen : problems.inEnvironment(name, () -> expand(each.root(), scope, found));
            ExpandedData ownThere = base;
            if (!scope.equals(overridden.get(0).environment().scope()) && dataSettings.expand()) {
                ownThere = expand(merged, scope, Problems.ignored());
                VaryingTypes.find(
                        base.root(), ownThere.root(), environments.get(0).name() + " and " + name, findings);
            }
            new FixedFieldCheck(ownThere, shaped.dropped(), settings, problems).check(data);
            Node root = data == base
                    ? shaped.data()
                    : shaper.shape(data.root(), data.dataSettings(), Problems.ignored())
                            .data();
            environments.add(new Environment(name, each.environment().at(), root, isChosen, each.isWhole()));
        }
        return environments;
    }

    private Node prepared(Node layer) {
        return typed(new MapGatherer(problems).gather(droppedPaths.from(layer), types.start()), PathIndex.Trail.ROOT);
    }

    private Node typed(Node node, PathIndex.Trail trail) {
        return settings.structure().isConfig() ? ConfigValues.in(node, trail) : node;
    }

    private ExpandedData expand(Node root, PlaceholderScope scope, Problems found) {
        if (!dataSettings.expand()) {
            return new ExpandedData(root, dataSettings);
        }
        return ExpandedData.of(placeholders(root, scope, found), dataSettings, settings.structure());
    }

    private Placeholders placeholders(Node root, PlaceholderScope scope, Problems found) {
        return new Placeholders(root, droppedPaths.dropped(), scope, properties, found)
                .selectedFrom(written.selectedFrom());
    }

    private void findInPlaceholders(Data data) {
        Set<SourceFile> ownFiles = new HashSet<>(data.overrideFiles());
        ownFiles.add(written.definitionFile());
        for (Node tree : data.trees()) {
            if (dataSettings.expand() && settings.structure().isConfig()) {
                OtherToolsPlaceholders.find(tree, findings);
            } else if (!dataSettings.expand() && !settings.places().has(Directive.EXPAND)) {
                UnexpandedPlaceholders.find(tree, ownFiles, findings);
            }
        }
        if (dataSettings.expand()) {
            SecretLeakCheck.find(data.chosen(), properties, findings);
        }
    }
}
