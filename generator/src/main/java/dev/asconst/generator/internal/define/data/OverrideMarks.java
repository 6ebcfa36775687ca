package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Overridden;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Compares the definition's data with each environment's, and notes on every value that differs what it is there. */
final class OverrideMarks {
    private OverrideMarks() {}

    /** The rows of a list keep their order under an override, so they are paired by their numbers. */
    static Node onData(Node base, Node chosen, List<Node> others) {
        if (!(base instanceof Sequence list)) {
            return on(base, chosen, others);
        }
        List<Node> rows = new ArrayList<>();
        for (Node row : list.items()) {
            int index = rows.size();
            rows.add(on(
                    row,
                    itemOf(chosen, index, row),
                    others.stream().map(other -> itemOf(other, index, row)).toList()));
        }
        return list.with(rows).withNotes(list.notes().with(new Overridden(base, chosen, others)));
    }

    private static Node itemOf(Node node, int index, Node otherwise) {
        return node instanceof Sequence list && index < list.items().size()
                ? list.items().get(index)
                : otherwise;
    }

    private static Node on(Node base, Node chosen, List<Node> others) {
        List<Node> differing = new ArrayList<>();
        for (Node other : others) {
            if (!isSame(base, other)) {
                differing.add(other);
            }
        }
        Node current = isSame(base, chosen) ? base : chosen;
        if (current == base && differing.isEmpty()) {
            return base;
        }
        Node marked = base instanceof Mapping mapping ? onEntries(mapping, current, differing) : base;
        return marked.withNotes(base.notes().with(new Overridden(base, current, differing)));
    }

    private static Node onEntries(Mapping base, Node chosen, List<Node> others) {
        Map<String, Node> inChosen = byKey(chosen);
        List<Map<String, Node>> inOthers =
                others.stream().map(OverrideMarks::byKey).toList();
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : base.entries()) {
            List<Node> values = new ArrayList<>();
            for (Map<String, Node> other : inOthers) {
                values.add(other.getOrDefault(entry.name(), entry.value()));
            }
            entries.add(new Entry(
                    entry.key(), on(entry.value(), inChosen.getOrDefault(entry.name(), entry.value()), values)));
        }
        return base.with(entries);
    }

    private static Map<String, Node> byKey(Node node) {
        return node instanceof Mapping mapping ? DataPaths.index(mapping) : Map.of();
    }

    /** An override that repeats a value is not the same: it has its own place, and may have its own doubts. */
    static boolean isSame(Node base, Node other) {
        if (base == other) {
            return true;
        }
        if (base.file() != other.file() || base.offset() != other.offset()) {
            return false;
        }
        if (base instanceof Mapping a && other instanceof Mapping b) {
            return a.keys().equals(b.keys())
                    && IntStream.range(0, a.entries().size())
                            .allMatch(i -> isSame(
                                    a.entries().get(i).value(),
                                    b.entries().get(i).value()));
        }
        if (base instanceof Sequence a && other instanceof Sequence b) {
            return a.items().size() == b.items().size()
                    && IntStream.range(0, a.items().size())
                            .allMatch(i -> isSame(a.items().get(i), b.items().get(i)));
        }
        return base.agreesWith(other) && base.isUnresolved() == other.isUnresolved();
    }
}
