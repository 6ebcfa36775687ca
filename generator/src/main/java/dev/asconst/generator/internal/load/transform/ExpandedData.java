package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import java.util.List;
import java.util.Objects;

/** Merged data and its directives, with their placeholders replaced if the definition asks for that. */
record ExpandedData(Node root, DataSettings dataSettings) {
    static ExpandedData of(Placeholders placeholders, DataSettings dataSettings, Settings.Structure structure) {
        Node root = placeholders.inData(structure.key(), structure.keepsList());
        List<Entry> defaults = dataSettings.defaults().stream()
                .map(entry -> new Entry(entry.key(), placeholders.inDefault(entry)))
                .toList();
        DataSettings expanded = dataSettings
                .withDefaults(defaults)
                .withFilters(
                        expanded(dataSettings.where(), placeholders), expanded(dataSettings.except(), placeholders));
        return new ExpandedData(root, expanded);
    }

    private static DataSettings.Filter expanded(DataSettings.Filter filter, Placeholders placeholders) {
        List<List<DataSettings.Condition>> alternatives = filter.alternatives().stream()
                .map(conditions -> conditions.stream()
                        .map(each -> expanded(each, placeholders))
                        .toList())
                .toList();
        return new DataSettings.Filter(alternatives, !alternatives.equals(filter.alternatives()));
    }

    private static DataSettings.Condition expanded(DataSettings.Condition condition, Placeholders placeholders) {
        return new DataSettings.Condition(
                condition.field(),
                condition.values().stream()
                        .map(placeholders::in)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
