package dev.asconst.generator.internal.define;

import dev.asconst.generator.internal.define.data.Data;
import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether another build could give a definition other members, or other values to find them by. */
final class Variation {
    private Variation() {}

    /** {@code usesProperty} is whether any placeholder in the data has asked the build. */
    static boolean of(Document document, Data data, boolean usesProperty) {
        DataSettings how = document.dataSettings();
        if (!how.expand()) {
            return false;
        }
        if (how.from().stream()
                .flatMap(layer -> layer.options().values().stream())
                .anyMatch(Variation::hasPlaceholder)) {
            return true;
        }
        List<DataSettings.Condition> conditions = Stream.of(how.where(), how.except())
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
                ? scalar.spelling() == Node.Spelling.EXPANDED
                : node != null && children(node).anyMatch(Variation::isExpanded);
    }

    private static Stream<Node> children(Node node) {
        return node instanceof Sequence list
                ? list.items().stream()
                : ((Mapping) node).entries().stream().map(Entry::value);
    }
}
