package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether another build could give a definition other members, or other values to find them by. */
final class BuildDependence {
    private BuildDependence() {}

    /**
     * Whether the definition depends on the build. {@code usesProperty} is whether a placeholder has asked for a
     * property.
     */
    static boolean of(Document document, Data data, boolean usesProperty) {
        DataSettings dataSettings = document.dataSettings();
        if (!dataSettings.expand()) {
            return false;
        }
        if (dataSettings.from().stream()
                .flatMap(layer -> layer.options().values().stream())
                .anyMatch(BuildDependence::hasPlaceholder)) {
            return true;
        }
        List<DataSettings.Condition> conditions = Stream.of(dataSettings.where(), dataSettings.except())
                .flatMap(filter -> filter.alternatives().stream())
                .flatMap(List::stream)
                .toList();
        Settings.Api api = document.settings().api();
        List<LocatedText> fields = new ArrayList<>(api.lookups());
        fields.addAll(api.wire() == null ? List.of() : List.of(api.wire()));
        conditions.forEach(condition -> fields.add(condition.field()));
        List<Node> rows = Stream.concat(
                        children(data.root()), data.dropped().stream().map(Entry::value))
                .toList();
        return usesProperty
                && (conditions.stream().anyMatch(condition -> hasPlaceholder(condition.values()))
                        || fields.stream()
                                .anyMatch(field -> rows.stream().anyMatch(row -> isExpanded(cell(row, field.text())))));
    }

    private static boolean hasPlaceholder(List<LocatedText> texts) {
        return texts.stream().anyMatch(text -> text.text().contains("${"));
    }

    private static @Nullable Node cell(Node row, String field) {
        Node cell = row.get(field);
        return cell == null && field.equals("value") ? row : cell;
    }

    private static boolean isExpanded(@Nullable Node node) {
        return node instanceof Scalar scalar
                ? scalar.style() == Node.ScalarStyle.EXPANDED
                : node != null && children(node).anyMatch(BuildDependence::isExpanded);
    }

    private static Stream<Node> children(Node node) {
        return node instanceof Sequence list
                ? list.items().stream()
                : ((Mapping) node).entries().stream().map(Entry::value);
    }
}
