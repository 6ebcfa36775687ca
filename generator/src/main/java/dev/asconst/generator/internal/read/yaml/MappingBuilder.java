package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers one mapping's entries: applies merges, and refuses duplicate keys. */
final class MappingBuilder {
    private final Problems problems;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> merged = new HashSet<>();
    private @Nullable Scalar mergeKey;

    MappingBuilder(Problems problems) {
        this.problems = problems;
    }

    void put(Scalar key, Node value) {
        Entry earlier = entries.get(key.text());
        if (earlier == null || merged.remove(key.text())) {
            entries.put(key.text(), new Entry(key, value));
        } else {
            String message = "the key " + Texts.quote(key.text()) + " is written twice";
            problems.clash(key.at(), message, earlier.key().at(), "remove or rename one of them");
        }
    }

    void merge(Scalar key, Node value) {
        if (mergeKey != null) {
            problems.clash(key.at(), "the key << is written twice", mergeKey.at(), "merge a list: <<: [*a, *b]");
        }
        mergeKey = key;
        for (Node part : Nodes.items(List.of(value))) {
            if (part instanceof Mapping mapping) {
                for (Entry entry : mapping.entries()) {
                    if (entries.putIfAbsent(entry.name(), entry) == null) {
                        merged.add(entry.name());
                    }
                }
            } else {
                problems.error(
                        part.at(),
                        "<< merges mappings, and this is " + part.describe(),
                        "give it an alias of a mapping, or write '<<' in quotes for a plain key");
            }
        }
    }

    List<Entry> build() {
        return List.copyOf(entries.values());
    }
}
