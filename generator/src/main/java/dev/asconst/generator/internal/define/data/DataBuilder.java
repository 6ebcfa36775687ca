package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.DirectivePlaces;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.define.layers.LayerMerger;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a definition's data of its layers: merges them, replaces placeholders, and shapes the rows, in that order. */
public final class DataBuilder {

    /** The data that is left, and the rows that the filters dropped. */
    private record Shaped(Node data, List<Entry> dropped) {}

    private final Settings settings;
    private final DataSettings how;
    private final FileDoubts doubts;
    private final BuildProperties properties;
    private final Problems problems;

    public DataBuilder(
            Settings settings, DataSettings how, FileDoubts doubts, BuildProperties properties, Problems problems) {
        this.settings = settings;
        this.how = how;
        this.doubts = doubts;
        this.properties = properties;
        this.problems = problems;
    }

    /** Returns null after reporting a fault, whose stand-ins would only cause more. */
    public @Nullable Data build(List<Node> layers) {
        int errors = problems.errorCount();
        List<Node> stacks = new ArrayList<>(List.of(layers.get(0)));
        for (Node layer : layers.subList(1, layers.size())) {
            stacks.add(LayerMerger.merge(stacks.get(stacks.size() - 1), layer, settings, problems));
        }
        Node root = stacks.get(stacks.size() - 1);
        Placeholders placeholders = how.expand() ? new Placeholders(root, properties, problems) : null;
        if (placeholders != null) {
            root = placeholders.inData(settings.structure().key());
        }
        DataSettings expanded = placeholders == null ? how : expanded(placeholders);
        if (problems.errorCount() > errors) {
            return null;
        }
        Shaped shaped = shapeRows(root, expanded, problems);
        List<Data.Change> changes = new ArrayList<>();
        for (int i = 1; i < layers.size(); i++) {
            Node before = placeholders == null ? stacks.get(i - 1) : placeholders.typed(stacks.get(i - 1));
            // The lower layers need not be whole without the higher ones.
            changes.add(new Data.Change(
                    shapeRows(before, expanded, Problems.ignored()).data(), layers.get(i)));
        }
        return problems.errorCount() == errors ? new Data(shaped.data(), doubts, changes, shaped.dropped()) : null;
    }

    private DataSettings expanded(Placeholders placeholders) {
        List<Entry> defaults = how.defaults().stream()
                .map(entry -> new Entry(entry.key(), placeholders.inDefault(entry)))
                .toList();
        return new DataSettings(
                how.from(),
                how.members(),
                true,
                expanded(how.where(), placeholders),
                expanded(how.except(), placeholders),
                defaults);
    }

    private Shaped shapeRows(Node root, DataSettings expanded, Problems found) {
        if (!settings.hasRowDirective()) {
            return new Shaped(root, List.of());
        }
        DirectivePlaces places = settings.places();
        Directive first =
                Directive.FOR_ROWS.stream().filter(places::has).findFirst().orElseThrow();
        OwnRows own = new OwnRows(how.from().isEmpty() ? null : places.at(first).file(), how, found);
        Rows rows = new Rows(root, settings.structure(), doubts, own, properties, found);
        if (!rows.areRows(first, places.at(first))) {
            return new Shaped(root, List.of());
        }
        if (places.has(Directive.WHERE)) {
            rows.filter(Directive.WHERE, places.at(Directive.WHERE), expanded.where());
        }
        if (places.has(Directive.EXCEPT)) {
            rows.filter(Directive.EXCEPT, places.at(Directive.EXCEPT), expanded.except());
        }
        if (places.has(Directive.FIELDS)) {
            rows.keepFields(settings.structure().fields(), neededFields());
        }
        expanded.defaults().forEach(rows::fill);
        LocatedText nameFrom = settings.structure().nameFrom();
        if (nameFrom != null) {
            rows.exists(Directive.NAME_FROM, nameFrom);
            rows.noteNamedAfter(nameFrom);
        }
        return new Shaped(rows.toNode(), rows.dropped());
    }

    private Map<LocatedText, Directive> neededFields() {
        Map<LocatedText, Directive> needed = new LinkedHashMap<>();
        Optional.ofNullable(settings.structure().key()).ifPresent(field -> needed.put(field, Directive.KEY));
        Optional.ofNullable(settings.structure().nameFrom()).ifPresent(field -> needed.put(field, Directive.NAME_FROM));
        how.defaults().forEach(entry -> needed.put(entry.key().located(), Directive.DEFAULTS));
        settings.api().lookups().forEach(field -> needed.put(field, Directive.LOOKUP));
        settings.api().groups().forEach(field -> needed.put(field, Directive.GROUP_BY));
        settings.api().literals().forEach(field -> needed.put(field, Directive.LITERALS));
        return needed;
    }

    private static DataSettings.Filter expanded(DataSettings.Filter filter, Placeholders placeholders) {
        List<List<DataSettings.Condition>> alternatives = filter.alternatives().stream()
                .map(conditions -> conditions.stream()
                        .map(each -> new DataSettings.Condition(
                                each.field(),
                                each.values().stream()
                                        .map(placeholders::in)
                                        .filter(Objects::nonNull)
                                        .toList()))
                        .toList())
                .toList();
        return new DataSettings.Filter(alternatives, !alternatives.equals(filter.alternatives()));
    }
}
