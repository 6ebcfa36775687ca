package dev.asconst.generator.internal.model;

import java.util.List;
import java.util.Map;

/**
 * How the templates of one member, or one constant of a holder, are filled.
 *
 * @param parameters by the names of their holes, in the order in which a caller gives them
 * @param templates by the keys of their fields. A constant's own is under {@link #VALUE}.
 * @param fields the keys of its table's fields that are templates, also those that this row leaves empty
 * @param needsLocale whether a caller gives a {@code Locale} first
 */
public record TemplateCall(
        Label label,
        Map<String, Field> parameters,
        Map<String, Template> templates,
        List<String> fields,
        boolean needsLocale) {
    public static final String VALUE = "value";

    /** The name of the record that a table's methods return. */
    public static final String FILLED = "Filled";

    public List<Type> types() {
        return parameters.values().stream().map(Field::type).toList();
    }
}
