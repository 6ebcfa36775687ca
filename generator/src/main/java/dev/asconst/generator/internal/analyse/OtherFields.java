package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.internal.advice.Keys;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the member of a table that has a text in some field other than its key. */
final class OtherFields {
    /** A member's key, and the field in which it has the text. */
    record Found(String key, String field) {}

    private final Outline target;
    private final Map<String, Map<String, Item>> byField = new LinkedHashMap<>();

    OtherFields(Outline target) {
        this.target = target;
        List<Item> rows = target.shape() == Shape.TABLE ? target.members() : List.of();
        for (Column field : Keys.ranked(Column.of(rows.stream().map(Item::value).toList()))) {
            Map<String, Item> owners = new HashMap<>();
            boolean differ = true;
            for (Item row : rows) {
                if (row.value() instanceof Mapping cells
                        && cells.get(field.name()) instanceof Scalar cell
                        && !cell.isNull()) {
                    differ &= owners.put(cell.text(), row) == null;
                }
            }
            if (differ) {
                byField.put(field.name(), owners);
            }
        }
    }

    @Nullable
    Found find(Scalar reference) {
        for (Map.Entry<String, Map<String, Item>> field : byField.entrySet()) {
            Item row = field.getValue().get(reference.text());
            // In a table that refers to itself, the wrong reference is such a text too.
            if (row != null
                    && row.fields().stream()
                            .noneMatch(cell -> cell.name().equals(field.getKey())
                                    && cell.value().at().equals(reference.at()))) {
                return new Found(row.key().text(), field.getKey());
            }
        }
        return null;
    }

    String cure(Found found) {
        return "write the member's key here; or make that field the key of "
                + target.definition().name().simple() + ", with $key: " + Texts.yamlKey(found.field())
                + (target.isList() ? "" : " and its rows as a list under $members");
    }
}
