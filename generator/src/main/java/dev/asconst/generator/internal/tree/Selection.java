package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code $select} takes from a document: a part of it, the dotted keys below a prefix, or several sections. */
public final class Selection {
    /** The selected data. {@code joined} is whether it is made of the sections that a star found. */
    public record Selected(Node data, boolean joined) {}

    /** A list or a mapping that the path leads to, and the starred keys on the way, each with a dot. */
    private record Section(String prefix, Node node) {}

    private Selection() {}

    /** Selects a path. Returns null if it finds nothing. Sections that cannot be joined are reported. */
    public static @Nullable Selected of(Node root, String path, Problems problems) {
        // A key that is itself a star comes first.
        Node part = part(root, path, problems);
        if (part != null) {
            return new Selected(part, false);
        }
        if (!path.contains("*")) {
            return null;
        }
        List<Section> sections = new ArrayList<>();
        collect(root, DataPath.of(path).names(), "", sections, problems);
        return sections.isEmpty() ? null : new Selected(join(sections, problems), true);
    }

    private static void collect(
            Node node, List<String> steps, String prefix, List<Section> sections, Problems problems) {
        int star = steps.indexOf("*");
        List<String> head = star < 0 ? steps : steps.subList(0, star);
        Node found = head.isEmpty() ? node : part(node, String.join(".", head), problems);
        if (found == null && node instanceof Mapping section && section.get(head.get(0)) == null) {
            checkSpelling(section, head.get(0), problems);
        }
        boolean isNamedValue = star < 0 && !head.isEmpty();
        if (found == null || found.isNull() || (found instanceof Scalar && !isNamedValue)) {
            return;
        }
        List<String> rest = steps.subList(star + 1, steps.size());
        if (star < 0) {
            sections.add(new Section(prefix, found));
        } else if (found instanceof Mapping mapping) {
            mapping.entries()
                    .forEach(entry -> collect(entry.value(), rest, prefix + entry.name() + ".", sections, problems));
        } else {
            ((Sequence) found).items().forEach(item -> collect(item, rest, prefix, sections, problems));
        }
    }

    private static void checkSpelling(Mapping section, String step, Problems problems) {
        for (Entry entry : section.entries()) {
            if (!(entry.value() instanceof Scalar)
                    && step.length() > 3
                    && Suggestions.nearest(step, List.of(entry.name())) != null) {
                problems.error(
                        entry.key().at(),
                        "$select would skip this section, since it has " + Texts.quote(entry.name()) + " and no "
                                + Texts.quote(step),
                        "select each section that you want in a layer of its own, like {file: ..., select: ...}");
            }
        }
    }

    /** The value at a path with no star, however the file spells it: a Spring file nests some keys and dots others. */
    private static @Nullable Node part(Node root, String path, Problems problems) {
        List<Node> values = new ArrayList<>();
        List<Entry> dotted = new ArrayList<>();
        gather(root, DataPath.of(path), values, dotted);
        if (values.stream().anyMatch(Sequence.class::isInstance)) {
            dotted.removeIf(entry -> !DataPath.of(entry.name()).first().isNumber());
        }
        if (!dotted.isEmpty()) {
            // Log4j's files give a value to the very key that others go on from.
            values.removeIf(Scalar.class::isInstance);
            values.add(new Mapping(
                    root.file(),
                    dotted.get(0).key().offset(),
                    SectionJoiner.joined(dotted, problems),
                    NodeMetadata.NONE));
        }
        return values.isEmpty() ? null : SectionJoiner.one(path, values, problems);
    }

    private static void gather(Node node, DataPath path, List<Node> values, List<Entry> dotted) {
        if (node instanceof Sequence list) {
            String step = path.first().name();
            int index = DataPath.index(step, list.items().size());
            if (index >= 0) {
                enter(list.items().get(index), path.below(DataPath.of(step)), values, dotted);
            }
        }
        for (Entry entry : node.entries()) {
            DataPath key = DataPath.of(entry.name());
            String below = key.below(path);
            if (below == null || below.isEmpty()) {
                enter(entry.value(), path.below(key), values, dotted);
            } else {
                dotted.add(new Entry(entry.key().asText(below), entry.value()));
            }
        }
    }

    private static void enter(Node value, @Nullable String rest, List<Node> values, List<Entry> dotted) {
        if ("".equals(rest)) {
            values.add(value);
        } else if (rest != null) {
            gather(value, DataPath.of(rest), values, dotted);
        }
    }

    private static Node join(List<Section> all, Problems problems) {
        List<Section> sections = withListsOfOne(all, problems).stream()
                .filter(section -> !section.node().children().isEmpty())
                .toList();
        Node first = (sections.isEmpty() ? all : sections).get(0).node();
        List<Node> items = new ArrayList<>();
        Map<String, Entry> rows = new LinkedHashMap<>();
        for (Section section : sections) {
            if (section.node().getClass() != first.getClass()) {
                problems.clash(
                        section.node().at(),
                        "$select cannot join this section, which is "
                                + section.node().describe() + ", to one that is " + first.describe(),
                        first.at(),
                        "select only sections of one kind, by naming each in a layer of "
                                + "its own: {file: ..., select: ...}");
            } else if (section.node() instanceof Mapping mapping) {
                mapping.entries().forEach(entry -> addRow(section.prefix(), entry, rows, problems));
            } else {
                items.addAll(((Sequence) section.node()).items());
            }
        }
        return first instanceof Sequence
                ? new Sequence(first.file(), first.offset(), items, NodeMetadata.NONE)
                : new Mapping(first.file(), first.offset(), List.copyOf(rows.values()), NodeMetadata.NONE);
    }

    /** The sections, with each single value as a list of one. Beside sections of rows, such a value is an error. */
    private static List<Section> withListsOfOne(List<Section> all, Problems problems) {
        boolean haveRows = all.stream()
                .map(Section::node)
                .anyMatch(node ->
                        !node.entries().isEmpty() || node.items().stream().anyMatch(Mapping.class::isInstance));
        List<Section> sections = new ArrayList<>();
        for (Section section : all) {
            if (!(section.node() instanceof Scalar value)) {
                sections.add(section);
            } else if (haveRows) {
                problems.error(
                        value.at(),
                        "$select would skip " + value.describe() + ", since the other sections have rows here",
                        "select each section that you want in a layer of its own, like {file: ..., select: ...}");
            } else {
                sections.add(new Section(
                        section.prefix(),
                        new Sequence(value.file(), value.offset(), List.of(value), NodeMetadata.NONE)));
            }
        }
        return sections;
    }

    private static void addRow(String prefix, Entry entry, Map<String, Entry> rows, Problems problems) {
        Scalar key = prefix.isEmpty() ? entry.key() : entry.key().asText(prefix + entry.name());
        Entry earlier = rows.putIfAbsent(key.text(), new Entry(key, entry.value()));
        if (earlier != null) {
            problems.clash(
                    key.at(),
                    "two of the sections that $select joins give the key " + Texts.quote(key.text()),
                    earlier.key().at(),
                    "if each of them is one row, remove the last * from $select; else rename one of the keys");
        }
    }
}
