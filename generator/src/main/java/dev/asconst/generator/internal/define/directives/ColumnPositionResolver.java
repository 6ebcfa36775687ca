package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.node.DottedPaths;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.read.csv.ColumnNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets a directive call a column by its position, as column1. The lines that init writes then hold when the option
 * {@code columns} is given better names.
 */
final class ColumnPositionResolver {
    /** The name in {@code columns}, by the name of its position. */
    private final Map<String, String> names = new HashMap<>();

    private ColumnPositionResolver(List<Node> columns) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i) instanceof Scalar name && !name.isNull()) {
                names.put(ColumnNames.ofPosition(i), name.text());
            }
        }
        // A column that has such a name keeps it, wherever it stands.
        names.keySet().removeAll(List.copyOf(names.values()));
    }

    /** The document's entries, with names in the place of positions. Several files would have a column1 each. */
    static List<Entry> resolve(Node document) {
        Node from = document.get(Directive.FROM.toString());
        List<Node> files = from == null ? List.of() : Directives.items(from);
        Node columns = files.size() == 1 ? files.get(0).get(LayerOption.COLUMNS.toString()) : null;
        if (columns == null) {
            return document.entries();
        }
        ColumnPositionResolver positions = new ColumnPositionResolver(Directives.items(columns));
        return document.entries().stream().map(positions::inDirective).toList();
    }

    private Entry inDirective(Entry entry) {
        Directive directive = Directive.named(entry.name());
        if (directive == null) {
            return entry;
        }
        return switch (directive) {
            case KEY, NAME_FROM, FIELDS, LOOKUP, GROUP_BY -> new Entry(entry.key(), inValues(entry.value()));
            case WHERE, EXCEPT, DEFAULTS, TYPES -> new Entry(entry.key(), inKeys(entry.value()));
            default -> entry;
        };
    }

    private Node inValues(Node node) {
        if (node instanceof Scalar name) {
            return inPath(name);
        }
        if (node instanceof Sequence list) {
            return list.with(list.items().stream().map(this::inValues).toList());
        }
        List<Entry> lookup = new ArrayList<>();
        for (Entry entry : node.entries()) {
            lookup.add(entry.name().equals("field") ? new Entry(entry.key(), inValues(entry.value())) : entry);
        }
        return Mapping.at(node, lookup);
    }

    private Node inKeys(Node node) {
        if (node instanceof Sequence list) {
            return list.with(list.items().stream().map(this::inKeys).toList());
        }
        if (node instanceof Mapping mapping) {
            return mapping.with(mapping.entries().stream()
                    .map(entry -> new Entry(inPath(entry.key()), entry.value()))
                    .toList());
        }
        return node;
    }

    /** A cell has nothing inside it, so a column is a path's last step, as in items.column2. */
    private Scalar inPath(Scalar path) {
        DottedPaths.Split split = DottedPaths.atLastDot(path.text());
        String name = names.get(split == null ? path.text() : split.after());
        if (name == null) {
            return path;
        }
        return path.asText(split == null ? name : split.before() + "." + name);
    }
}
