package dev.asconst.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A definition's templates.
 *
 * @param byPath by the path of a member's or a constant's label
 * @param fields the keys of a table's fields that are templates
 */
public record TemplateCalls(Map<String, TemplateCall> byPath, List<String> fields) {
    public static final TemplateCalls NONE = new TemplateCalls(Map.of(), List.of());

    /** The name of the record that a table's methods return. */
    public static final String FILLED = "Filled";

    public @Nullable TemplateCall of(Label label) {
        return byPath.get(label.path());
    }

    /** The types of all the holes. */
    public List<Type> types() {
        List<Type> types = new ArrayList<>();
        for (TemplateCall call : byPath.values()) {
            call.parameters().values().forEach(parameter -> types.add(parameter.type()));
        }
        return types;
    }
}
