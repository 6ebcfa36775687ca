package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.RowFinder;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Proposes the part of a file that holds the data, and names what that leaves out. */
final class Selections {
    private Selections() {}

    /** The first document, as with the profiles of one configuration, unless another is far larger. */
    static Node document(DataFile file, Proposal proposal) {
        List<Node> filled = file.filledDocuments();
        Node first = filled.get(0);
        if (filled.size() == 1) {
            return first;
        }
        Node largest = Collections.max(filled, Comparator.comparingInt(RowFinder::size));
        boolean takesFirst = !(first instanceof Scalar) && RowFinder.size(first) * 2 >= RowFinder.size(largest);
        Node chosen = takesFirst ? first : largest;
        proposal.add(ProposalLine.of(
                Directive.DOCUMENT,
                Integer.toString(file.documents().indexOf(chosen)),
                "This is the " + (takesFirst ? "first" : "largest")
                        + " of the file's documents, which are counted from 0."));
        proposal.note("Left out: " + Texts.count(filled.size() - 1, "other document") + ".");
        return chosen;
    }

    /** Passes over a lone key at the top that is a language or the file's own name, as every caller would repeat it. */
    static Node belowHeading(Node root, Path file, Proposal proposal) {
        if (root.entries().size() != 1) {
            return root;
        }
        Entry top = root.entries().get(0);
        boolean isHeading = KeyChooser.isBelowALanguage(root)
                || String.valueOf(file.getFileName()).startsWith(top.name() + ".");
        if (!isHeading || top.name().contains(".") || top.value().entries().isEmpty()) {
            return root;
        }
        proposal.add(ProposalLine.of(Directive.SELECT, Texts.yamlKey(top.name()), "Everything is below this one key."));
        return top.value();
    }

    static void propose(Node root, RowFinder.Found found, Proposal proposal) {
        String path = String.join(".", found.path());
        if (!path.isEmpty()) {
            String reason = found.isJoined()
                    ? "The rows are in sections, which this joins."
                    : "The rows are here, inside a wrapper.";
            proposal.add(ProposalLine.of(Directive.SELECT, path.equals("*") ? "'*'" : Texts.yamlKey(path), reason));
        }
        if (!found.strays().isEmpty()) {
            proposal.add(ProposalLine.except(
                    "key", ProposalLine.list(found.strays()), "These are single values, and no rows."));
        }
        if (found.isJoined() && found.rows() instanceof Sequence) {
            proposal.note("Left out: which section each row is in. To keep that, write a definition for each section.");
        }
        Set<Node> rows = Collections.newSetFromMap(new IdentityHashMap<>());
        rows.addAll(found.rows().children());
        Set<String> lost = new LinkedHashSet<>();
        addLeftOut(root, "", rows, lost);
        if (!lost.isEmpty()) {
            proposal.note("Left out, as not part of this table: " + Texts.some(lost) + ".");
        }
    }

    /** Adds the paths of the largest parts that have none of the rows. Returns whether this node has any. */
    private static boolean addLeftOut(Node node, String prefix, Set<Node> rows, Set<String> paths) {
        if (rows.contains(node)) {
            return true;
        }
        List<String> lost = new ArrayList<>();
        List<Node> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            String step = node instanceof Mapping ? node.entries().get(i).name() : Integer.toString(i);
            if (!addLeftOut(children.get(i), prefix + step + ".", rows, paths)) {
                lost.add(prefix + step);
            }
        }
        boolean hasRows = lost.size() < children.size();
        if (hasRows) {
            paths.addAll(lost);
        }
        return hasRows;
    }
}
