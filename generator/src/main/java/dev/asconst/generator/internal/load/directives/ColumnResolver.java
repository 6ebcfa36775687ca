package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.read.csv.ColumnNames;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a directive call a column by its name in another letter case, or by its position, as column1. The lines that
 * init writes then hold when the option {@code columns} is given better names.
 */
public final class ColumnResolver {
    private static final Set<Directive> IN_VALUES = EnumSet.of(
            Directive.KEY,
            Directive.NAME_FROM,
            Directive.FIELDS,
            Directive.LOOKUP,
            Directive.GROUP_BY,
            Directive.WIRE,
            Directive.LITERALS);
    private static final Set<Directive> IN_KEYS = EnumSet.of(
            Directive.WHERE,
            Directive.EXCEPT,
            Directive.DEFAULTS,
            Directive.TYPES,
            Directive.NAMES,
            Directive.ANNOTATIONS);

    private final Set<String> columns = new HashSet<>();

    /** Each column by its folded name or its position's. A name that several have leads to "". */
    private final Map<String, String> aliases = new HashMap<>();

    /** The first steps of a path in {@code $types} or {@code $names} that are no columns. */
    private final Set<String> rowKeys = new HashSet<>();

    private boolean hasChanged;

    private ColumnResolver(Node document, Settings.Structure structure, List<Node> layers) {
        List<Node> rows = Nodes.children(layers);
        for (Node row : rows) {
            for (Entry cell : row.entries()) {
                if (columns.add(cell.name())) {
                    aliases.merge(Characters.fold(cell.name()), cell.name(), (one, other) -> "");
                }
            }
        }
        addPositions(document);
        // These words have a meaning of their own wherever no field is spelt so.
        aliases.remove(FieldNames.KEY);
        if (!(layers.get(0) instanceof Sequence)) {
            aliases.remove("value");
        }
        LocatedText key = structure.key();
        String keyField = key == null ? "" : Objects.requireNonNullElse(column(key.text()), "");
        for (Node row : rows) {
            rowKeys.add(Nodes.textOf(row.get(keyField)));
        }
        for (Node layer : layers) {
            rowKeys.addAll(layer.keys());
        }
        if (structure.keepsList()) {
            rowKeys.add("items");
        }
    }

    /** The document with the columns' own names in its directives, or the same object if it has those already. */
    public static Node resolve(Node document, Settings settings, List<Node> layers) {
        Set<Directive> present = settings.places().all().keySet();
        if (!(document instanceof Mapping mapping)
                || (Collections.disjoint(present, IN_VALUES) && Collections.disjoint(present, IN_KEYS))) {
            return document;
        }
        Node lowest = layers.get(0);
        if (!(lowest instanceof Sequence || settings.hasRowDirective() || Nodes.areTable(lowest.children()))) {
            return document;
        }
        ColumnResolver resolver = new ColumnResolver(document, settings.structure(), layers);
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            entries.add(resolver.inDirective(entry));
        }
        return resolver.hasChanged ? mapping.with(entries) : document;
    }

    /** Adds the names column1, column2 and so on, unless several files would each have a column1. */
    private void addPositions(Node document) {
        Node from = document.get(Directive.FROM.toString());
        List<Node> files = from == null ? List.of() : Directives.items(from);
        Node given = files.size() == 1 ? files.get(0).get(FromOption.COLUMNS.toString()) : null;
        List<Node> names = given == null ? List.of() : Directives.items(given);
        for (int i = 0; i < names.size(); i++) {
            aliases.putIfAbsent(ColumnNames.ofPosition(i), Nodes.textOf(names.get(i)));
        }
    }

    private Entry inDirective(Entry entry) {
        Directive directive = entry.name().startsWith("$") ? Directive.named(entry.name()) : null;
        if (IN_VALUES.contains(directive)) {
            return new Entry(entry.key(), inValues(entry.value()));
        }
        boolean hasRowPaths = directive == Directive.TYPES || directive == Directive.NAMES;
        return IN_KEYS.contains(directive) ? new Entry(entry.key(), inKeys(entry.value(), hasRowPaths)) : entry;
    }

    private Node inValues(Node node) {
        if (node instanceof Scalar name) {
            return inPath(name, false);
        }
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>();
            for (Node item : list.items()) {
                items.add(inValues(item));
            }
            return list.with(items);
        }
        List<Entry> lookup = new ArrayList<>();
        for (Entry entry : node.entries()) {
            lookup.add(entry.name().equals("field") ? new Entry(entry.key(), inValues(entry.value())) : entry);
        }
        return Mapping.at(node, lookup);
    }

    private Node inKeys(Node node, boolean hasRowPaths) {
        if (node instanceof Sequence list) {
            return list.with(
                    list.items().stream().map(item -> inKeys(item, hasRowPaths)).toList());
        }
        Set<String> names = new HashSet<>(node.keys());
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : node.entries()) {
            Scalar path = inPath(entry.key(), hasRowPaths);
            // A second spelling of one column stays as it is, and is reported as no field.
            entries.add(path == entry.key() || names.add(path.text()) ? new Entry(path, entry.value()) : entry);
        }
        return node instanceof Mapping mapping ? mapping.with(entries) : node;
    }

    private Scalar inPath(Scalar path, boolean mayStartAtRow) {
        String resolved = mayStartAtRow ? fromRow(path.text()) : fromColumn(path.text());
        hasChanged |= !resolved.equals(path.text());
        return resolved.equals(path.text()) ? path : path.asText(resolved);
    }

    private String fromRow(String path) {
        DataPath parsed = DataPath.of(path);
        for (String head : parsed.heads()) {
            if (columns.contains(head) || (head.equals(path) && rowKeys.contains(head))) {
                return path;
            }
            if (!head.equals(path) && (rowKeys.contains(head) || head.equals("*"))) {
                return head + "." + fromColumn(parsed.after(head));
            }
        }
        return fromColumn(path);
    }

    /** Resolves a path that starts with a column. In {@code $annotations} it may end in (), for the accessor. */
    private String fromColumn(String path) {
        boolean isAccessor = path.endsWith("()") && !columns.contains(path);
        for (String head : DataPath.of(isAccessor ? path.substring(0, path.length() - 2) : path)
                .heads()) {
            String column = column(head);
            if (column != null) {
                return column + path.substring(head.length());
            }
        }
        return path;
    }

    private @Nullable String column(String name) {
        String found = columns.contains(name) ? name : aliases.getOrDefault(Characters.fold(name), "");
        return found.isEmpty() ? null : found;
    }
}
