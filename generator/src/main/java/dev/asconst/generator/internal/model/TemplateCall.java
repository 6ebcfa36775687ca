package dev.asconst.generator.internal.model;

import java.util.Map;

/**
 * How the templates of one member, or one constant of a holder, are filled.
 *
 * @param parameters by the names of their holes, in the order in which a caller gives them
 * @param templates by the keys of their fields. A constant's own is under {@link #VALUE}.
 */
public record TemplateCall(Label label, Map<String, Field> parameters, Map<String, Template> templates) {
    public static final String VALUE = "value";
}
