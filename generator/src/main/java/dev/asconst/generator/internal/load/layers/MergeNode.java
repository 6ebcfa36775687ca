package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value of a lower layer, while a higher one changes it. It is taken apart only as far as a path goes into it. */
final class MergeNode {
    private final @Nullable MergeNode parent;
    private final String step;
    private @Nullable Scalar key;
    private Node value;
    private @Nullable Parts parts;

    /** Whether the higher layer gave this value itself. */
    private boolean isNew;

    /** A value that the higher layer has put somewhere inside this one. */
    private @Nullable Node changedBy;

    /**
     * A mapping's entries, or a list's items by number: those of the layers below, and those that the higher one adds.
     */
    private static final class Parts {
        private final Map<String, MergeNode> lower = new LinkedHashMap<>();
        private final Map<String, MergeNode> byDotted = new HashMap<>();
        private final Map<String, Entry> added = new LinkedHashMap<>();

        /** Each start of each key: for a.b.c these are a.b.c, a.b and a. */
        private final Set<String> heads = new HashSet<>();
    }

    private MergeNode(@Nullable MergeNode parent, String step, @Nullable Scalar key, Node value, boolean isNew) {
        this.parent = parent;
        this.step = step;
        this.key = key;
        this.value = value;
        this.isNew = isNew;
    }

    /** Starts a tree. {@code name} is its path in the whole data. */
    static MergeNode root(String name, Node value, boolean isNew) {
        return new MergeNode(null, name, null, value, isNew);
    }

    @Nullable
    MergeNode parent() {
        return parent;
    }

    String step() {
        return step;
    }

    /** The keys that lead here, joined by dots. */
    String path() {
        return parent == null ? step : parent.pathOf(step);
    }

    /** The keys that lead here, with each item of a list in brackets. */
    String bracketedPath() {
        if (parent == null) {
            return step;
        }
        String above = parent.bracketedPath();
        String dot = above.isEmpty() ? "" : ".";
        return parent.isMapping() ? above + dot + step : above + "[" + step + "]";
    }

    String pathOf(String rest) {
        String path = path();
        return path.isEmpty() ? rest : path + "." + rest;
    }

    /** The value as it was before any part of it was changed. */
    Node value() {
        return value;
    }

    boolean isMapping() {
        return value instanceof Mapping;
    }

    boolean hasParts() {
        return !(value instanceof Scalar);
    }

    /** The innermost list that this is, or is in. */
    @Nullable
    MergeNode list() {
        if (value instanceof Sequence) {
            return this;
        }
        return parent == null ? null : parent.list();
    }

    /** The value that a lower layer has under this key. */
    @Nullable
    MergeNode child(String name) {
        return isMapping() ? part(name) : null;
    }

    /** The value that a lower layer has under this key, or the list's item of this number. */
    @Nullable
    MergeNode part(String name) {
        if (!hasParts()) {
            return null;
        }
        MergeNode exact = parts().lower.get(name);
        return exact != null ? exact : parts().byDotted.get(DataPath.of(name).dotted());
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
        noteChange(entry.value());
    }

    /** Lets the entries that were added so far be reached like the lower ones. */
    void settle() {
        Parts all = parts();
        all.added.values().forEach(entry -> open(all, entry, true));
        all.added.clear();
    }

    /** Takes the place and comment of a higher layer's key for this value, however that is spelt. */
    void rekey(Scalar upper) {
        Scalar lower = Objects.requireNonNull(key);
        key = upper.asText(lower.text()).withMetadata(upper.metadata().or(lower.metadata()));
    }

    void annotate(NodeMetadata metadata) {
        value = value.withMetadata(metadata.or(value.metadata()));
    }

    /** What the higher layer has already said of this value, and would lose by replacing it; or null. */
    @Nullable
    Node earlierChange() {
        return isNew && MemberSettings.of(value).hasData() ? value : changedBy;
    }

    void replace(Node newValue) {
        value = newValue;
        parts = null;
        isNew = true;
        noteChange(newValue);
    }

    private void noteChange(Node change) {
        for (MergeNode around = this; around != null; around = around.parent) {
            around.changedBy = change;
        }
    }

    /** The value with all the changes so far. */
    Node toNode() {
        if (parts == null) {
            return value;
        }
        if (value instanceof Sequence list) {
            return list.with(
                    parts.lower.values().stream().map(MergeNode::toNode).toList());
        }
        List<Entry> entries = new ArrayList<>();
        for (MergeNode child : parts.lower.values()) {
            entries.add(new Entry(Objects.requireNonNull(child.key), child.toNode()));
        }
        entries.addAll(parts.added.values());
        return ((Mapping) value).with(entries);
    }

    private Parts parts() {
        if (parts == null) {
            parts = new Parts();
            if (value instanceof Sequence list) {
                for (Node item : list.items()) {
                    String number = Integer.toString(parts.lower.size());
                    parts.lower.put(number, new MergeNode(this, number, null, item, isNew));
                }
            } else {
                for (Entry entry : ((Mapping) value).entries()) {
                    open(parts, entry, isNew);
                }
            }
        }
        return parts;
    }

    private void open(Parts all, Entry entry, boolean isAdded) {
        MergeNode child = new MergeNode(this, entry.name(), entry.key(), entry.value(), isAdded);
        DataPath path = DataPath.of(entry.name());
        all.lower.put(entry.name(), child);
        all.byDotted.put(path.dotted(), child);
        all.heads.addAll(path.heads());
    }
}
