package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the parts of a section that one file writes in several places. */
public final class SectionJoiner {
    private SectionJoiner() {}

    /** These entries with each key once. Reports a value that is given twice. */
    public static List<Entry> joined(List<Entry> entries, Problems problems) {
        Map<String, List<Entry>> byName = new LinkedHashMap<>();
        entries.forEach(entry ->
                byName.computeIfAbsent(entry.name(), name -> new ArrayList<>(1)).add(entry));
        return byName.values().stream()
                .map(same -> new Entry(same.get(0).key(), one(same.get(0).name(), Nodes.valuesOf(same), problems)))
                .toList();
    }

    /** An entry as a section, which is called by the start of its key and has the rest. */
    public static Entry under(String start, Entry entry) {
        if (start.equals(entry.name())) {
            return entry;
        }
        Entry rest = new Entry(entry.key().asText(DataPath.of(entry.name()).after(start)), entry.value());
        return new Entry(
                entry.key().asText(start).withMetadata(NodeMetadata.NONE),
                Mapping.at(entry.key(), List.of(rest)).withMetadata(NodeMetadata.NONE));
    }

    /** The one value that these give to a path. */
    static Node one(String path, List<Node> values, Problems problems) {
        Node first = values.get(0);
        if (values.size() > 1 && values.stream().allMatch(Mapping.class::isInstance)) {
            return ((Mapping) first)
                    .with(joined(
                            values.stream()
                                    .flatMap(value -> value.entries().stream())
                                    .toList(),
                            problems));
        }
        for (Node other : values.subList(1, values.size())) {
            if (!first.agreesWith(other)) {
                reportTwice(path, first, other, problems);
            }
        }
        return first;
    }

    /** Reports a path to which one file gives two values. */
    public static void reportTwice(String path, Node first, Node second, Problems problems) {
        problems.clash(
                second.at(),
                "the path " + Texts.quote(path) + " is written twice, with different values",
                first.at(),
                "remove one of them, or make them agree");
    }
}
