package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One field across a table's rows. */
public final class Cells {
    private final String name;
    private final boolean isFirst;
    private final int rows;
    private final List<Node> filled = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private int distinct = -1;

    private Cells(String name, boolean isFirst, int rows) {
        this.name = name;
        this.isFirst = isFirst;
        this.rows = rows;
    }

    /** The fields of these rows, in the order in which they first appear. */
    public static List<Cells> of(List<? extends Node> rows) {
        Map<String, Cells> fields = new LinkedHashMap<>();
        for (Node row : rows) {
            for (Entry entry : entriesOf(row)) {
                boolean isFirst = fields.isEmpty();
                Cells cells = fields.computeIfAbsent(entry.name(), name -> new Cells(name, isFirst, rows.size()));
                if (!entry.value().isNull()) {
                    cells.filled.add(entry.value());
                    if (entry.value() instanceof Scalar scalar) {
                        cells.texts.add(scalar.text());
                    }
                }
            }
        }
        return List.copyOf(fields.values());
    }

    static List<Entry> entriesOf(Node node) {
        return node instanceof Mapping mapping ? mapping.entries() : List.of();
    }

    /** A mapping's values, or a list's items. */
    public static List<Node> childrenOf(Node node) {
        return node instanceof Sequence list
                ? list.items()
                : entriesOf(node).stream().map(Entry::value).toList();
    }

    /** A row's text in a field, or "" if it has none. */
    static String textOf(Node row, String field) {
        return row instanceof Mapping mapping && mapping.get(field) instanceof Scalar cell && !cell.isNull()
                ? cell.text()
                : "";
    }

    /** The part of some items, from 0 to 1, that passes a test. */
    static <T> double share(List<T> items, Predicate<T> test) {
        return items.isEmpty() ? 0 : (double) items.stream().filter(test).count() / items.size();
    }

    /** The words of a field's or a key's name, in small letters. */
    static List<String> wordsOf(String name) {
        return Name.of(name).words().stream()
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    public String name() {
        return name;
    }

    boolean isFirst() {
        return isFirst;
    }

    int rows() {
        return rows;
    }

    List<Node> filled() {
        return filled;
    }

    /** The texts of its single values, less the empty ones. */
    List<String> texts() {
        return texts;
    }

    /** At most a few hundred of those, evenly spread, which is enough to tell what they are like. */
    List<String> sample() {
        int step = texts.size() / 500 + 1;
        return IntStream.range(0, texts.size())
                .filter(i -> i % step == 0)
                .mapToObj(texts::get)
                .toList();
    }

    /** Whether it has values, and none is a list or a mapping. */
    public boolean isPlain() {
        return !texts.isEmpty() && texts.size() == filled.size();
    }

    int distinct() {
        if (distinct < 0) {
            distinct = new HashSet<>(texts).size();
        }
        return distinct;
    }

    /** Whether every row has a text of its own in it. */
    public boolean tellsRowsApart() {
        return distinct() == rows;
    }
}
