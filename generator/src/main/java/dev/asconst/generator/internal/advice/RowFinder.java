package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Selection;
import dev.asconst.generator.internal.problems.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a document's rows are: at its top, below a wrapper, or in sections. */
final class RowFinder {
    /** The rows, and the steps of the {@code $select} that gives them. */
    record Found(List<String> path, Node rows) {
        boolean isJoined() {
            return path.contains("*");
        }
    }

    private final Node root;

    RowFinder(Node root) {
        this.root = root;
    }

    /** The number of single values in some data. */
    static int size(Node node) {
        return node instanceof Scalar
                ? 1
                : Cells.childrenOf(node).stream().mapToInt(RowFinder::size).sum();
    }

    /** Returns null for a configuration, which has no rows. */
    @Nullable
    Found find() {
        return below(List.of(), root, size(root));
    }

    private @Nullable Found below(List<String> path, Node node, int whole) {
        Found sections = sections(path, node);
        if (sections != null) {
            return sections;
        }
        List<Node> children = Cells.childrenOf(node);
        if (node instanceof Sequence) {
            boolean isList = children.stream().allMatch(Scalar.class::isInstance)
                    ? children.size() >= 3
                            && children.stream()
                                            .map(item -> ((Scalar) item).text())
                                            .distinct()
                                            .count()
                                    == children.size()
                    : children.size() >= 2 && hasGoodKey(children);
            if (path.isEmpty()
                    && children.size() == 2
                    && children.get(1) instanceof Sequence rows
                    && keyOf(rows.items(), Cells.of(rows.items())) != null) {
                return new Found(List.of("1"), rows); // A page's details, and then its rows.
            }
            return path.isEmpty() || isList ? new Found(path, node) : null;
        }
        StyleChoice.Kind kind = StyleChoice.kindOf(node);
        // Two codes below a key are as likely one of the settings.
        if (kind == StyleChoice.Kind.ROWS
                || (kind != StyleChoice.Kind.SETTINGS && (path.isEmpty() || children.size() > 2))) {
            return new Found(path, node);
        }
        for (Entry entry : Cells.entriesOf(node)) {
            int size = size(entry.value());
            // A wrapper adds a few single values. A configuration has other parts of some weight.
            boolean isAlone = children.stream().allMatch(child -> child == entry.value() || child instanceof Scalar)
                    && Cells.childrenOf(entry.value()).size() >= 3;
            List<String> next = with(path, entry.name());
            if (size * 10L >= whole * (isAlone ? 5L : 7L)
                    && !(entry.value() instanceof Scalar)
                    && !entry.name().equals("*")
                    && select(next) == entry.value()) {
                return below(next, entry.value(), isAlone ? size : whole);
            }
        }
        return largestTable(path, node);
    }

    /** Tables side by side that cannot be joined each need a definition. A configuration has short lists. */
    private @Nullable Found largestTable(List<String> path, Node node) {
        List<Entry> parts = Cells.entriesOf(node).stream()
                .filter(entry -> !(entry.value() instanceof Scalar))
                .toList();
        if (parts.isEmpty()
                || !parts.stream()
                        .allMatch(entry -> entry.value() instanceof Sequence list
                                && list.items().size() >= 10
                                && Cells.of(list.items()).stream()
                                        .anyMatch(field -> field.tellsRowsApart() && Keys.areTokens(field.sample())))) {
            return null;
        }
        Entry largest = Collections.max(parts, Comparator.comparingInt(entry -> size(entry.value())));
        List<String> next = with(path, largest.name());
        return select(next) == largest.value() ? new Found(next, largest.value()) : null;
    }

    private @Nullable Found sections(List<String> path, Node node) {
        List<Node> sections = Cells.childrenOf(node).stream()
                .filter(child -> !(child instanceof Scalar))
                .toList();
        // A list of one section is still a list, to which its writer may add another.
        boolean isLone = node instanceof Sequence list && list.items().size() == 1 && !path.isEmpty();
        if (sections.size() < (isLone ? 1 : 2)) {
            return null;
        }
        List<String> starred = with(path, "*");
        List<Node> inner = Maps.children(sections);
        boolean areLists = sections.stream().allMatch(Sequence.class::isInstance);
        // Rows whose fields are all records look the same, but have the same fields.
        if (areLists
                || (node instanceof Mapping
                        && Cells.share(inner, Mapping.class::isInstance) > 0.5
                        && Cells.of(sections).stream()
                                .anyMatch(field -> field.filled().size() < sections.size()
                                        && field.texts().isEmpty())
                        && fill(sections) < 0.8)) {
            return joined(starred, node);
        }
        List<Cells> fields = Cells.of(sections);
        for (Cells field : isLone || fields.size() <= 4 ? fields : List.<Cells>of()) {
            if (field.texts().isEmpty()
                    && field.filled().size() * 10 >= sections.size() * 8
                    && field.filled().stream().mapToInt(RowFinder::size).sum() * 10L >= size(node) * 6L
                    && (field.filled().get(0) instanceof Sequence || fill(field.filled()) < 0.8)) {
                return joined(with(starred, field.name()), node);
            }
        }
        return null;
    }

    private @Nullable Found joined(List<String> path, Node sections) {
        Node data = select(path);
        List<Node> rows = data == null ? List.of() : Cells.childrenOf(data);
        if (data instanceof Mapping mapping) {
            Mapping table = mapping.with(mapping.entries().stream()
                    .filter(entry ->
                            entry.value() instanceof Mapping || entry.value().isNull())
                    .toList());
            // In a catalogue of messages a few branches may look alike, but they are not most of it.
            boolean isMost = table.entries().size() * 2 > rows.size() && size(table) * 10L >= size(sections) * 6L;
            return isMost && areRows(Cells.childrenOf(table)) && commonest(Cells.childrenOf(table)) >= 0.9
                    ? new Found(path, table)
                    : null;
        }
        return data != null && areRows(rows) && Cells.of(rows).stream().anyMatch(Cells::tellsRowsApart)
                ? new Found(path, data)
                : null;
    }

    private @Nullable Node select(List<String> path) {
        Problems problems = new Problems();
        Selection.Selected selected = Selection.of(root, String.join(".", path), problems);
        return selected == null || problems.errorCount() > 0 ? null : selected.data();
    }

    private static @Nullable Cells keyOf(List<Node> rows, List<Cells> fields) {
        return rows.stream().allMatch(Mapping.class::isInstance) ? RowKeys.choose(fields, rows) : null;
    }

    /** Rules that only a pattern or a sentence tells apart are a list to go through, and no set of names. */
    private static boolean hasGoodKey(List<Node> rows) {
        List<Cells> fields = Cells.of(rows);
        Cells key = keyOf(rows, fields);
        return key != null
                && (Keys.areTokens(key.sample()) || Naming.areReadable(key.sample()) || Naming.field(fields) != null);
    }

    /** Whether these are mappings of one kind. Among a few, more must be shared than one field such as "enabled". */
    static boolean areRows(List<Node> nodes) {
        List<Node> rows = nodes.stream().filter(node -> !node.isNull()).toList();
        if (rows.size() < 2 || !rows.stream().allMatch(Mapping.class::isInstance)) {
            return false;
        }
        boolean areBranches = Maps.children(rows).stream().allMatch(Mapping.class::isInstance);
        if (rows.size() >= 8 && !areBranches) {
            return commonest(rows) >= 0.6;
        }
        boolean haveOwnKeys =
                Cells.share(Cells.of(rows), field -> field.filled().size() == 1) > 0.5;
        return commonest(rows) >= 0.8 && fill(rows) > 0.5 && !haveOwnKeys;
    }

    /** The part of the rows that have the commonest field. */
    private static double commonest(List<Node> nodes) {
        List<Node> rows = nodes.stream().filter(node -> !node.isNull()).toList();
        return Cells.of(rows).stream()
                        .mapToInt(field -> field.filled().size())
                        .max()
                        .orElse(0)
                / (double) rows.size();
    }

    /** The part of all their keys that a mapping has, on average. */
    private static double fill(List<Node> mappings) {
        return (double) Maps.children(mappings).size()
                / Math.max(1, Cells.of(mappings).size())
                / mappings.size();
    }

    private static List<String> with(List<String> path, String step) {
        return Stream.concat(path.stream(), Stream.of(step)).toList();
    }

    /** The paths of the largest parts of the document that have none of these rows. */
    List<String> leftOut(Node rows) {
        Set<Node> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(Cells.childrenOf(rows));
        Set<String> paths = new LinkedHashSet<>();
        addLeftOut(root, "", kept, paths);
        return List.copyOf(paths);
    }

    /** Returns whether a node has any of the rows. */
    private static boolean addLeftOut(Node node, String prefix, Set<Node> kept, Set<String> paths) {
        if (kept.contains(node)) {
            return true;
        }
        List<String> lost = new ArrayList<>();
        List<Node> children = Cells.childrenOf(node);
        for (int i = 0; i < children.size(); i++) {
            String step =
                    node instanceof Mapping mapping ? mapping.entries().get(i).name() : Integer.toString(i);
            if (!addLeftOut(children.get(i), prefix + step + ".", kept, paths)) {
                lost.add(prefix + step);
            }
        }
        return lost.size() < children.size() && (lost.isEmpty() || paths.addAll(lost));
    }
}
