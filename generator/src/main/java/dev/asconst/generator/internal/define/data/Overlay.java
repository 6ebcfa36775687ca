package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.node.DottedPaths;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays one value over another. Mappings merge by path, however each splits it into keys; all else is replaced. */
final class Overlay {
    private final Draft root;
    private final List<Data.Replacement> replacements;
    private final Problems problems;

    private Overlay(Draft root, List<Data.Replacement> replacements, Problems problems) {
        this.root = root;
        this.replacements = replacements;
        this.problems = problems;
    }

    /** Adds each value that is replaced to the list. {@code path} leads to these two in the whole data. */
    static Node merge(
            Node lower, Node upper, List<String> path, List<Data.Replacement> replacements, Problems problems) {
        Draft root = new Draft(null, lower, path);
        new Overlay(root, replacements, problems).lay(root, "", upper);
        return root.toNode();
    }

    /** {@code prefix} is the target's path from the root, with a dot after it. */
    private void lay(Draft target, String prefix, Node upper) {
        if (!MemberSettings.of(upper).hasData()) {
            target.annotate(upper.notes());
        } else if (target.isMapping() && upper instanceof Mapping mapping) {
            target.annotate(upper.notes());
            for (Entry entry : mapping.entries()) {
                put(target, prefix + entry.name(), entry);
            }
            target.settle();
        } else {
            checkHasData(upper, problems);
            replacements.add(new Data.Replacement(target.path(), target.toNode(), upper));
            target.replace(upper);
        }
    }

    /** A dotted key goes as far into the mappings below as they lead: {@code server.port} into {@code server}. */
    private void put(Draft parent, String path, Entry entry) {
        DottedPaths.Reach<Draft> home = parent.child(entry.name()) == null
                ? DottedPaths.reach(parent, entry.name(), Draft::child, Draft::isMapping)
                : new DottedPaths.Reach<>(parent, entry.name());
        Node left = override(home.position(), home.rest(), path, entry);
        if (left != null) {
            add(home.position(), new Entry(entry.key().asText(home.rest()), left));
        }
        // Keys that stand side by side in the layer stay apart. Those that reach in one by one can build on each other.
        if (home.position() != parent) {
            home.position().settle();
        }
    }

    /**
     * Changes whatever has the path of this entry, or of one inside it. Returns the part that is new and has found no
     * place, or null. {@code name} is the entry's path from {@code home}.
     */
    private @Nullable Node override(Draft home, String name, String path, Entry entry) {
        Draft same = home.child(name);
        if (same == null) {
            same = DottedPaths.find(root, path, Draft::child, any -> true);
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
    private @Nullable Node spread(Draft home, String name, String path, Mapping mapping) {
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

    private void add(Draft home, Entry entry) {
        Entry earlier = home.added(entry.name());
        if (earlier == null) {
            checkHasData(entry, home.lowerKeys(), problems);
            home.add(entry);
        } else {
            home.add(new Entry(
                    entry.key().withNotes(entry.key().notes().or(earlier.key().notes())),
                    merge(earlier.value(), entry.value(), home.pathOf(entry.name()), replacements, problems)));
        }
    }

    /** Directives alone are about a value below, so with none there the key is most likely misspelt. */
    static void checkHasData(Entry added, Collection<String> lowerKeys, Problems problems) {
        MemberSettings own = MemberSettings.of(added.value());
        if (!own.hasData() && !own.places().has(Directive.PARAMS)) {
            problems.unknown(
                    added.key().at(),
                    "no layer has the key " + Texts.quote(added.name()) + " that these directives are for",
                    added.name(),
                    lowerKeys);
        }
        checkHasData(added.value(), problems);
    }

    private static void checkHasData(Node added, Problems problems) {
        for (Entry entry : added instanceof Mapping mapping ? mapping.entries() : List.<Entry>of()) {
            checkHasData(entry, List.of(), problems);
        }
    }
}
