package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a document's rows are: at its top, below a wrapper, or in sections. */
public final class RowFinder {
    /** The rows, the steps of the {@code $select} that gives them, and the keys of single values among them. */
    public record Found(List<String> path, Node rows, List<String> strays) {
        Found(List<String> path, Node rows) {
            this(path, rows, List.of());
        }

        public boolean isJoined() {
            return path.contains("*");
        }
    }

    private final Node root;

    private RowFinder(Node root) {
        this.root = root;
    }

    /** Returns null for a configuration, which has no rows. */
    public static @Nullable Found find(Node root) {
        int whole = size(root);
        Found found = new RowFinder(root).below(List.of(), root, whole);
        // The sections of a bundle may look alike, but to take them for rows would leave its other messages out.
        boolean isPartOfABundle = found != null
                && KeyChooser.isBelowALanguage(root)
                && found.rows() instanceof Mapping
                && size(found.rows()) < whole;
        return isPartOfABundle ? null : found;
    }

    /** The number of single values in some data. */
    public static int size(Node node) {
        return node instanceof Scalar ? 1 : size(node.children());
    }

    private static int size(List<Node> nodes) {
        return nodes.stream().mapToInt(RowFinder::size).sum();
    }

    private @Nullable Found below(List<String> path, Node node, int whole) {
        Found sections = sections(path, node);
        if (sections != null) {
            return sections;
        }
        List<Node> children = node.children();
        if (node instanceof Sequence) {
            return path.isEmpty() || areKeys(children) || hasGoodKey(children) ? new Found(path, node) : null;
        }
        StyleChoice.Kind kind = StyleChoice.kindOf(node);
        // Below the top, a mapping of only two codes may as well be a setting.
        boolean isSet = kind != StyleChoice.Kind.SETTINGS && (path.isEmpty() || children.size() >= Thresholds.SEVERAL);
        if (kind == StyleChoice.Kind.ROWS || isSet) {
            return new Found(path, node);
        }
        List<Entry> parts = node.entries().stream()
                .filter(entry -> !(entry.value() instanceof Scalar))
                .toList();
        List<String> strays = node.entries().stream()
                .filter(entry -> entry.value() instanceof Scalar)
                .map(Entry::name)
                .toList();
        if (node instanceof Mapping mapping
                && strays.size() <= Thresholds.SEVERAL
                && parts.size() >= Thresholds.MANY
                && areRows(Nodes.valuesOf(parts))) {
            return new Found(path, mapping.with(parts), strays);
        }
        Entry largest = parts.stream()
                .max(Comparator.comparingInt(entry -> size(entry.value())))
                .orElse(null);
        if (largest == null || largest.name().equals("*") || select(with(path, largest.name())) != largest.value()) {
            return null;
        }
        List<String> next = with(path, largest.name());
        int size = size(largest.value());
        // A wrapper adds a few single values. A configuration has other parts of some weight, or many.
        if (parts.size() == 1
                && largest.value().children().size() >= Thresholds.SEVERAL
                && Thresholds.isMost(size, whole)) {
            return below(next, largest.value(), size);
        }
        if (parts.size() - 1 <= Thresholds.SEVERAL && Thresholds.isNearlyAll(size, whole)) {
            return below(next, largest.value(), whole);
        }
        // Tables side by side that cannot be joined each need a definition. A configuration has short lists.
        boolean areTables = parts.stream()
                .allMatch(part -> part.value().items().size() >= Thresholds.MANY
                        && hasGoodKey(part.value().items()));
        return areTables ? new Found(next, largest.value()) : null;
    }

    private @Nullable Found sections(List<String> path, Node node) {
        List<Node> sections = node.children().stream()
                .filter(child -> !(child instanceof Scalar))
                .toList();
        // A list of one section is still a list, to which its writer may add another.
        boolean isLone = node.items().size() == 1 && !path.isEmpty();
        if (sections.size() < (isLone ? 1 : 2)) {
            return null;
        }
        List<String> starred = with(path, "*");
        if (Nodes.areAll(Sequence.class, sections) || (node instanceof Mapping && holdRows(sections))) {
            return joined(starred, node);
        }
        if (sections.size() >= Thresholds.MANY && hasGoodKey(node.items())) {
            return null; // So many sections with keys are a table themselves, such as provinces with their cities.
        }
        int whole = size(node);
        for (Column field : Column.of(sections)) {
            List<Node> parts = field.filled();
            if (field.texts().isEmpty()
                    && Thresholds.isNearlyAll(parts.size(), sections.size())
                    && Thresholds.isMost(size(parts), whole)
                    && (parts.get(0) instanceof Sequence || !haveSameKeys(parts))) {
                return joined(with(starred, field.name()), node);
            }
        }
        return null;
    }

    /**
     * Whether these are sections of rows. Sections with the same keys are rows themselves, whose fields are records.
     */
    private static boolean holdRows(List<Node> sections) {
        return Thresholds.most(Nodes.children(sections), Mapping.class::isInstance) && !haveSameKeys(sections);
    }

    private @Nullable Found joined(List<String> path, Node sections) {
        Node data = select(path);
        if (data instanceof Mapping mapping) {
            Mapping table = mapping.with(mapping.entries().stream()
                    .filter(entry -> entry.value().canBeRow())
                    .toList());
            List<Node> rows = Nodes.filled(table.children());
            // In a catalogue of messages a few branches may look alike, but they are not most of it.
            boolean isMost =
                    Thresholds.isMost(table.entries().size(), mapping.entries().size())
                            && Thresholds.isMost(size(table), size(sections));
            return isMost && areRows(rows) && Thresholds.isNearlyAll(commonest(rows), rows.size())
                    ? new Found(path, table)
                    : null;
        }
        return data != null
                        && areRows(data.items())
                        && Column.of(data.items()).stream().anyMatch(Column::tellsRowsApart)
                ? new Found(path, data)
                : null;
    }

    private @Nullable Node select(List<String> path) {
        Problems problems = Problems.ignored();
        Selection.Selected selected = Selection.of(root, String.join(".", path), problems);
        return selected == null || problems.errorCount() > 0 ? null : selected.data();
    }

    private static boolean areKeys(List<Node> items) {
        return items.size() >= Thresholds.SEVERAL
                && Nodes.only(Scalar.class, items).stream()
                                .map(Scalar::text)
                                .distinct()
                                .count()
                        == items.size();
    }

    /** Whether the rows have a key that gives readable names. Rules that only a pattern tells apart have none. */
    private static boolean hasGoodKey(List<Node> rows) {
        if (rows.size() < 2 || !Nodes.areAll(Mapping.class, rows)) {
            return false;
        }
        List<Column> fields = Column.of(rows);
        Column key = KeyChooser.usable(fields).stream().findFirst().orElse(null);
        return key != null
                && (KeyChooser.areTokens(key.sample())
                        || Naming.areReadable(key.sample())
                        || Naming.field(fields) != null);
    }

    /**
     * Whether a person would call these rows. It is stricter than {@link Nodes#areTable} with a few mappings, such as
     * sections that all have "enabled", and more lenient with many.
     */
    static boolean areRows(List<Node> nodes) {
        List<Node> rows = Nodes.filled(nodes);
        if (rows.size() < 2 || !Nodes.areAll(Mapping.class, rows)) {
            return false;
        }
        List<Node> cells = Nodes.children(rows);
        if (rows.size() >= Thresholds.MANY && !Thresholds.most(cells, Mapping.class::isInstance)) {
            return Thresholds.isMost(commonest(rows), rows.size());
        }
        List<Column> fields = Column.of(rows);
        // Two sections such as groups and rights may both have an admin, and say different things of it.
        if (rows.size() < Thresholds.SEVERAL
                && Nodes.areAll(Mapping.class, cells)
                && fields.stream().noneMatch(field -> shareAKey(field.filled()))) {
            return false;
        }
        return Thresholds.isNearlyAll(commonest(rows), rows.size())
                && Thresholds.isMost(cells.size(), (long) fields.size() * rows.size())
                && !Thresholds.most(fields, field -> field.filled().size() == 1);
    }

    private static boolean shareAKey(List<Node> mappings) {
        return commonest(mappings) > 1;
    }

    /** How many of the rows have the commonest field. */
    private static int commonest(List<Node> rows) {
        return Column.of(rows).stream()
                .mapToInt(field -> field.filled().size())
                .max()
                .orElse(0);
    }

    /** Whether each mapping has nearly all the keys that any has. */
    private static boolean haveSameKeys(List<Node> mappings) {
        return Thresholds.isNearlyAll(
                Nodes.children(mappings).size(), (long) Column.of(mappings).size() * mappings.size());
    }

    private static List<String> with(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }
}
