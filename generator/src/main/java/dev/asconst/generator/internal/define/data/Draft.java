package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.DottedPaths;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value of a lower layer, while a higher one changes it. It is taken apart only as far as a path goes into it. */
final class Draft {
    private final List<String> path;
    private @Nullable Scalar key;
    private Node value;
    private @Nullable Parts parts;

    /** A mapping's entries: those of the layers below, and those that the higher one adds. */
    private static final class Parts {
        private final Map<String, Draft> lower = new LinkedHashMap<>();
        private final Map<String, Entry> added = new LinkedHashMap<>();

        /** For the key a.b.c: a.b.c, a.b and a. */
        private final Set<String> heads = new HashSet<>();
    }

    Draft(@Nullable Scalar key, Node value, List<String> path) {
        this.key = key;
        this.value = value;
        this.path = path;
    }

    /** The keys that lead here. */
    List<String> path() {
        return path;
    }

    List<String> pathOf(String step) {
        List<String> longer = new ArrayList<>(path);
        longer.add(step);
        return longer;
    }

    boolean isMapping() {
        return value instanceof Mapping;
    }

    /** The value that a lower layer has under this key. */
    @Nullable
    Draft child(String name) {
        return isMapping() ? parts().lower.get(name) : null;
    }

    Set<String> lowerKeys() {
        return parts().lower.keySet();
    }

    /** Whether a dotted key here starts with these steps. */
    boolean hasKeyFrom(String head) {
        return parts().heads.contains(head);
    }

    @Nullable
    Entry added(String name) {
        return parts().added.get(name);
    }

    void add(Entry entry) {
        parts().added.put(entry.name(), entry);
    }

    /** Lets the entries that were added so far be reached like the lower ones. */
    void settle() {
        Parts all = parts();
        all.added.values().forEach(entry -> open(all, entry));
        all.added.clear();
    }

    /** Takes the place and comment of a higher layer's key for this value, however that is spelt. */
    void rekey(Scalar upper) {
        Scalar lower = Objects.requireNonNull(key);
        key = upper.asText(lower.text()).withNotes(upper.notes().or(lower.notes()));
    }

    void annotate(Notes notes) {
        value = value.withNotes(notes.or(value.notes()));
    }

    void replace(Node newValue) {
        value = newValue;
        parts = null;
    }

    /** With all the changes so far. */
    Node toNode() {
        if (parts == null) {
            return value;
        }
        List<Entry> entries = new ArrayList<>();
        for (Draft child : parts.lower.values()) {
            entries.add(new Entry(Objects.requireNonNull(child.key), child.toNode()));
        }
        entries.addAll(parts.added.values());
        return ((Mapping) value).with(entries);
    }

    private Parts parts() {
        if (parts == null) {
            parts = new Parts();
            for (Entry entry : ((Mapping) value).entries()) {
                open(parts, entry);
            }
        }
        return parts;
    }

    private void open(Parts all, Entry entry) {
        all.lower.put(entry.name(), new Draft(entry.key(), entry.value(), pathOf(entry.name())));
        all.heads.addAll(DottedPaths.heads(entry.name()));
    }
}
