package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The directives that make a definition's data. They are used up before it is analysed.
 *
 * @param members the data, if it is not the document itself
 */
public record DataSettings(
        List<FromEntry> from,
        List<FromEntry> overrides,
        @Nullable Node members,
        boolean expand,
        Filter where,
        Filter except,
        List<Entry> defaults) {
    public DataSettings withDefaults(List<Entry> newDefaults) {
        return new DataSettings(from, overrides, members, expand, where, except, newDefaults);
    }

    public DataSettings withFilters(Filter newWhere, Filter newExcept) {
        return new DataSettings(from, overrides, members, expand, newWhere, newExcept, defaults);
    }

    /**
     * {@code $where} or {@code $except}. A row matches if it meets every condition of any one alternative.
     *
     * @param varies whether it has placeholders, and so may match other rows in another build
     */
    public record Filter(List<List<Condition>> alternatives, boolean varies) {
        /** The fields that it asks about. */
        public Set<String> fields() {
            Set<String> fields = new LinkedHashSet<>();
            alternatives.forEach(conditions ->
                    conditions.forEach(condition -> fields.add(condition.field().text())));
            return fields;
        }
    }

    /** A field and its values. An empty text among the values stands for an empty field. */
    public record Condition(LocatedText field, List<LocatedText> values) {}
}
