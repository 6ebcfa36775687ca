package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The directives that make a definition's data. They are used up before it is analysed.
 *
 * @param members the data, if it is not the document itself
 */
public record DataSettings(
        List<Layer> from,
        @Nullable Node members,
        boolean expand,
        List<Condition> where,
        List<Condition> except,
        List<Entry> defaults) {
    public DataSettings withDefaults(List<Entry> newDefaults) {
        return new DataSettings(from, members, expand, where, except, newDefaults);
    }

    /** One entry of {@code $where} or {@code $except}. An empty text among the values stands for an empty field. */
    public record Condition(LocatedText field, List<LocatedText> values) {}
}
