package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.define.layers.LayerMerger;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a definition's data of its layers: merges them, replaces placeholders, and shapes the rows, in that order. */
public final class DataBuilder {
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
    public @Nullable Data build(List<Node> written) {
        int errors = problems.errorCount();
        List<Node> layers = written.stream().map(this::prepared).toList();
        List<Node> stacks = new ArrayList<>(List.of(layers.get(0)));
        for (Node layer : layers.subList(1, layers.size())) {
            stacks.add(LayerMerger.merge(stacks.get(stacks.size() - 1), layer, settings, problems));
        }
        Node merged = stacks.get(stacks.size() - 1);
        droppedPaths.reportUnmatched(problems);
        Expansion base = expand(merged, problems);
        if (problems.errorCount() > errors) {
            return null;
        }
        RowShaper.Shaped shaped = shaper.shape(base.root(), base.how(), problems);
        checkPlaceholders(shaped.data());
        List<Data.Change> changes = new ArrayList<>();
        for (int i = 1; i < layers.size(); i++) {
            // The lower layers need not be whole without the higher ones.
            Node before = shaper.shape(base.typed(stacks.get(i - 1)), base.how(), Problems.ignored())
                    .data();
            changes.add(new Data.Change(before, layers.get(i)));
        }
        return problems.errorCount() == errors ? new Data(shaped.data(), doubts, changes, shaped.dropped()) : null;
    }

    private Node prepared(Node layer) {
        return typed(droppedPaths.from(layer), DataPaths.Trail.ROOT);
    }

    private Node typed(Node node, DataPaths.Trail trail) {
        return settings.structure().isConfig() ? ConfigValues.in(node, trail) : node;
    }

    private Expansion expand(Node root, Problems found) {
        if (!how.expand()) {
            return new Expansion(root, how, null);
        }
        return Expansion.of(
                new Placeholders(root, droppedPaths.dropped(), properties, found),
                how,
                settings.structure().key());
    }

    private void checkPlaceholders(Node data) {
        if (how.expand()) {
            BakedSecrets.in(data, properties).forEach(doubts::add);
        } else if (!settings.places().has(Directive.EXPAND)) {
            UnexpandedPlaceholders.check(data, problems);
        }
    }
}
