package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One field across some rows. */
public final class Column {
    private static final int SAMPLED = 500;

    private final Entry first;
    private final boolean isFirst;
    private final int rows;
    private final List<Node> values = new ArrayList<>();

    // Only advice asks for these, so an ordinary run does not pay for them.
    private @Nullable List<String> texts;
    private int distinct = -1;

    private Column(Entry first, boolean isFirst, int rows) {
        this.first = first;
        this.isFirst = isFirst;
        this.rows = rows;
    }

    /** The fields of these rows, in the order in which they first appear. */
    public static List<Column> of(List<? extends Node> rows) {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Node row : rows) {
            for (Entry entry : row.entries()) {
                Column column = columns.get(entry.name());
                if (column == null) {
                    column = new Column(entry, columns.isEmpty(), rows.size());
                    columns.put(entry.name(), column);
                }
                column.values.add(entry.value());
            }
        }
        return new ArrayList<>(columns.values());
    }

    public String name() {
        return first.name();
    }

    /** Its entry in the first row that has it. */
    public Entry first() {
        return first;
    }

    /** Whether it is the rows' first field. */
    public boolean isFirst() {
        return isFirst;
    }

    public int rows() {
        return rows;
    }

    /** Its value in each row that has it, the empty ones too. */
    public List<Node> values() {
        return values;
    }

    public List<Node> filled() {
        return Nodes.filled(values);
    }

    /** Its single values, less the empty ones. */
    public List<Scalar> scalars() {
        return Nodes.only(Scalar.class, filled());
    }

    /** The texts of its single values, less the empty ones. */
    public List<String> texts() {
        if (texts == null) {
            texts = scalars().stream().map(Scalar::text).toList();
        }
        return texts;
    }

    /** At most a few hundred of the texts, evenly spread, which is enough to tell what they are like. */
    public List<String> sample() {
        List<String> sample = new ArrayList<>();
        for (int i = 0; i < texts().size(); i += texts().size() / SAMPLED + 1) {
            sample.add(texts().get(i));
        }
        return sample;
    }

    /** Whether it has values, and none is a list or a mapping. */
    public boolean isPlain() {
        return !texts().isEmpty() && Nodes.areAll(Scalar.class, values);
    }

    public int distinct() {
        if (distinct < 0) {
            distinct = new HashSet<>(texts()).size();
        }
        return distinct;
    }

    /** Whether every row has a text of its own in it. */
    public boolean tellsRowsApart() {
        return distinct() == rows;
    }
}
