package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One key across several mappings: its first entry, and the values of all that have it. */
public record Column(Entry first, List<Node> values) {
    /** The columns of these mappings, in the order in which their keys first appear. */
    public static List<Column> of(List<Mapping> mappings) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Mapping mapping : mappings) {
            for (Entry entry : mapping.entries()) {
                Column column = columns.get(entry.name());
                if (column == null) {
                    column = new Column(entry, new ArrayList<>());
                    columns.put(entry.name(), column);
                }
                column.values.add(entry.value());
            }
        }
        return new ArrayList<>(columns.values());
    }

    public String key() {
        return first.name();
    }
}
