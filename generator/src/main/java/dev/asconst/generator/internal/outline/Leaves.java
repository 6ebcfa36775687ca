package dev.asconst.generator.internal.outline;

import dev.asconst.generator.internal.load.Data;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.Position;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Flattens a tree into its leaves, each with its dotted path as key. */
public final class Leaves {
    private final Data data;
    private final Problems problems;
    private final Map<String, Item> leaves = new LinkedHashMap<>();

    private Leaves(Data data, Problems problems) {
        this.data = data;
        this.problems = problems;
    }

    static List<Item> of(List<Item> top, Data data, Problems problems) {
        Leaves leaves = new Leaves(data, problems);
        for (Item item : top) {
            leaves.add(item, Name.NONE);
        }
        return new ArrayList<>(leaves.leaves.values());
    }

    /** Whether an entry is a mapping to go into, and not one value. */
    public static boolean isBranch(Item item) {
        return !item.fields().isEmpty() && item.position().types().peek() == null;
    }

    /** The entries of a branch. */
    public static List<Item> children(Item branch, Position parent, Data data) {
        List<Item> children = new ArrayList<>();
        for (Entry entry : branch.fields()) {
            Position position = parent.key(entry.key(), data.directivesOf(entry.value()));
            children.add(new Item(entry.key(), entry.value(), data.docOf(entry), position));
        }
        return children;
    }

    private void add(Item item, Name prefix) {
        Position position = item.position();
        Name name = prefix.then(position.name());
        if (isBranch(item)) {
            for (Item child : children(item, position, data)) {
                Doc doc = child.doc().isDeprecated()
                        ? child.doc()
                        : new Doc(child.doc().text(), item.doc().deprecation());
                add(new Item(child.key(), child.value(), doc, child.position()), name);
            }
            return;
        }
        Scalar key = item.key().asText(position.path());
        Item leaf = new Item(key, item.value(), item.doc(), position.given() == null ? position.named(name) : position);
        Item earlier = leaves.putIfAbsent(key.text(), leaf);
        if (earlier != null && !agree(earlier.value(), leaf.value())) {
            problems.clash(
                    key.at(),
                    "the path " + Texts.quote(key.text()) + " is written twice, with different values",
                    earlier.key().at(),
                    "remove one of them, or make them agree");
        }
    }

    private static boolean agree(Node first, Node second) {
        if (first instanceof Scalar a && second instanceof Scalar b) {
            return a.kind() == b.kind() && (a.isNull() || a.text().equals(b.text()));
        }
        if (first instanceof Sequence a && second instanceof Sequence b) {
            return a.items().size() == b.items().size()
                    && IntStream.range(0, a.items().size())
                            .allMatch(i -> agree(a.items().get(i), b.items().get(i)));
        }
        return first instanceof Mapping a
                && second instanceof Mapping b
                && a.keys().equals(b.keys())
                && IntStream.range(0, a.entries().size())
                        .allMatch(i -> agree(
                                a.entries().get(i).value(), b.entries().get(i).value()));
    }
}
