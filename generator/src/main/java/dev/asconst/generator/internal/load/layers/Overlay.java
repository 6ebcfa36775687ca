package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataPath;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.SectionJoiner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays one layer's values over one below. Mappings merge by path, however each splits it into keys. All else is
 * replaced, and so is a map by an empty one.
 */
final class Overlay {
    private final MergeNode root;
    private final NewRows newRows;
    private final Problems problems;

    Overlay(MergeNode root, NewRows newRows, Problems problems) {
        this.root = root;
        this.newRows = newRows;
        this.problems = problems;
    }

    Overlay lay(Node upper) {
        lay(root, "", upper);
        return this;
    }

    Node toNode() {
        return root.toNode();
    }

    /** Lays a value over its target. {@code prefix} is the target's path from the root, with a dot after it. */
    private void lay(MergeNode target, String prefix, Node upper) {
        if (!MemberSettings.of(upper).hasData()) {
            target.annotate(upper.metadata());
        } else if (target.isMapping()
                && upper instanceof Mapping mapping
                && !(mapping.entries().isEmpty() && newRows.isMap(target))) {
            target.annotate(upper.metadata());
            for (Entry entry : mapping.entries()) {
                put(target, prefix + entry.name(), entry);
            }
            target.settle();
        } else {
            checkHasData(upper, problems);
            Node earlier = target.earlierChange();
            if (earlier != null && !target.toNode().agreesWith(upper)) {
                SectionJoiner.reportTwice(target.path(), earlier, upper, problems);
            }
            boolean isBareKey = upper instanceof Scalar empty
                    && empty.isNull()
                    && empty.text().isEmpty()
                    && empty.lacksQuotes();
            target.replace(isBareKey && !target.value().entries().isEmpty() ? erasing((Scalar) upper) : upper);
        }
    }

    /** Marks an empty key over a section as a finding, since its keys may only be commented out. */
    private static Node erasing(Scalar empty) {
        return empty.withFinding(new Finding(
                Finding.Excuse.NAMED_TYPE,
                empty.at(),
                "this key has nothing below it, and would erase the section of the layer below",
                "write {} to keep that section, or ~ to erase it"));
    }

    /** A dotted key goes as far into the mappings below as they lead: {@code server.port} into {@code server}. */
    private void put(MergeNode parent, String path, Entry entry) {
        DataPath key = DataPath.of(entry.name());
        DataPath.Reach<MergeNode> reach = parent.child(entry.name()) == null
                ? key.reach(parent, MergeNode::child, MergeNode::isMapping)
                : new DataPath.Reach<>(parent, key);
        MergeNode home = reach.position();
        String rest = reach.rest().toString();
        Node left = override(home, rest, path, entry);
        Entry row = left == null || home == parent ? null : newRows.beside(home, rest, new Entry(entry.key(), left));
        if (row != null) {
            home = Objects.requireNonNull(home.parent());
            add(home, row);
        } else if (left != null) {
            add(home, new Entry(entry.key().asText(rest), left));
        }
        // Keys that stand side by side in the layer stay apart. Those that reach in one by one can build on each other.
        if (home != parent || row != null) {
            home.settle();
        }
    }

    /**
     * Changes whatever has the path of this entry, or of one inside it. Returns the part that is new and has found no
     * place, or null. {@code name} is the entry's path from {@code home}.
     */
    private @Nullable Node override(MergeNode home, String name, String path, Entry entry) {
        MergeNode same = home.child(name);
        if (same == null) {
            same = DataPath.of(path).find(root, MergeNode::child, any -> true);
        }
        if (same == null && putInList(home, DataPath.of(path).dotted(), entry)) {
            return null;
        }
        Node left = entry.value();
        if (left instanceof Mapping mapping && !mapping.entries().isEmpty() && (same == null || !same.isMapping())) {
            left = spread(home, name, path, mapping);
        }
        if (same == null || left == null) {
            return left;
        }
        same.rekey(entry.key());
        lay(same, path + ".", left);
        return null;
    }

    /** Puts {@code server: {port: 81}} over {@code server.port: 80}. Returns what is left, or null for nothing. */
    private @Nullable Node spread(MergeNode home, String name, String path, Mapping mapping) {
        List<Entry> rest = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            String dotted = name + "." + entry.name();
            if (home.hasKeyFrom(dotted)) {
                put(home, path + "." + entry.name(), new Entry(entry.key().asText(dotted), entry.value()));
                continue;
            }
            Node left = override(home, dotted, path + "." + entry.name(), entry);
            if (left != null) {
                rest.add(new Entry(entry.key(), left));
            }
        }
        return rest.isEmpty() ? null : mapping.with(rest);
    }

    /**
     * Sets an item of a list. Returns false if the path leads to none, other than one that {@code home} is in already.
     */
    private boolean putInList(MergeNode home, String path, Entry entry) {
        DataPath.Reach<MergeNode> reach = DataPath.of(path).reach(root, MergeNode::part, MergeNode::hasParts);
        MergeNode position = reach.position();
        if (position.isMapping()) {
            boolean entersList = position.list() != null && position.list() != home.list();
            if (entersList) {
                put(position, path, new Entry(entry.key().asText(reach.rest().toString()), entry.value()));
                position.settle();
            }
            return entersList;
        }
        String step = reach.rest().first().name();
        MergeNode item = position.part(step);
        // A mapping whose keys are other numbers, such as codes, replaces the list.
        if (!reach.rest().first().isNumber()
                || (item == null
                        && entry.name().equals(step)
                        && !step.equals(Integer.toString(position.lowerKeys().size())))) {
            return false;
        }
        String list = Texts.quote(position.path());
        if (item == null) {
            problems.error(
                    entry.key().at(),
                    "the list " + list + " in the layer below has "
                            + Texts.count(position.lowerKeys().size(), "item") + ", so it has no item "
                            + Texts.brief(step),
                    "count from 0; to add an item, give the whole list in this layer");
        } else if (reach.rest().steps().size() > 1) {
            problems.error(
                    entry.key().at(),
                    "item " + step + " of the list " + list + " is "
                            + item.value().describe() + ", which has no fields",
                    "end the key at the item's number, or give the whole list in this layer");
        } else {
            lay(item, path + ".", entry.value());
        }
        return true;
    }

    private void add(MergeNode home, Entry entry) {
        Entry earlier = home.added(entry.name());
        if (earlier == null) {
            checkHasData(entry, home.lowerKeys(), problems);
            home.add(entry);
        } else {
            MergeNode first = MergeNode.root(home.pathOf(entry.name()), earlier.value(), true);
            home.add(new Entry(
                    entry.key()
                            .withMetadata(
                                    entry.key().metadata().or(earlier.key().metadata())),
                    new Overlay(first, newRows, problems).lay(entry.value()).toNode()));
        }
    }

    /** Refuses a new key that has only directives, since it is most likely a misspelling of one below. */
    static void checkHasData(Entry added, Collection<String> lowerKeys, Problems problems) {
        MemberSettings memberSettings = MemberSettings.of(added.value());
        if (!memberSettings.hasData() && !memberSettings.places().has(Directive.PARAMS)) {
            problems.unknown(
                    added.key().at(),
                    "no layer has the key " + Texts.quote(added.name()) + " that these directives are for",
                    added.name(),
                    lowerKeys);
        }
        checkHasData(added.value(), problems);
    }

    private static void checkHasData(Node added, Problems problems) {
        for (Entry entry : added.entries()) {
            checkHasData(entry, List.of(), problems);
        }
    }
}
