package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Comments;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import dev.asconst.generator.internal.yaml.ScalarKind;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A definition's data with the directives taken out. What they said about a node is kept beside it. */
public final class Data {
    private final Node root;
    private final Comments comments;
    private final Map<Node, Directives> directives = new IdentityHashMap<>();

    /** Data from another file, in which a {@code $} means nothing. */
    Data(Node root, Comments comments) {
        this.root = root;
        this.comments = comments;
    }

    /** Data among directives. Those of the root mapping are the definition's, and are passed over if asked. */
    Data(Node raw, boolean isDocument, Comments comments, Problems problems) {
        this.comments = comments;
        root = isDocument && raw instanceof Mapping mapping ? entries(mapping, problems) : clean(raw, problems);
    }

    public Node root() {
        return root;
    }

    public Directives directivesOf(Node node) {
        return directives.getOrDefault(node, Directives.NONE);
    }

    /** Every node that had directives. */
    public Set<Node> annotated() {
        return directives.keySet();
    }

    public Doc docOf(Entry entry) {
        return directivesOf(entry.value()).doc().orText(comments.ofKey(entry.key()));
    }

    public Doc docOfItem(Node item) {
        return directivesOf(item).doc().orText(comments.ofItem(item));
    }

    private Node clean(Node node, Problems problems) {
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>(list.items().size());
            boolean changed = false;
            for (Node item : list.items()) {
                items.add(clean(item, problems));
                changed |= items.get(items.size() - 1) != item;
            }
            return changed ? new Sequence(list.file(), list.offset(), items) : list;
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        Directives own = Directives.of(mapping, Directive.Level.MEMBER, problems);
        Mapping rest = entries(mapping, problems);
        if (own == Directives.NONE) {
            return rest;
        }
        Node value = own.node(Directive.VALUE);
        if (value != null && !rest.entries().isEmpty()) {
            problems.error(
                    rest.entries().get(0).key().at(),
                    "a member with $value cannot have fields too",
                    "remove this field, or write value without the $");
        }
        Node cleaned = rest;
        if (value != null) {
            cleaned = copy(clean(value, problems));
        } else if (rest.entries().isEmpty()) {
            cleaned = new Scalar(mapping.file(), mapping.offset(), "", ScalarKind.NULL, false);
        }
        directives.put(cleaned, own);
        return cleaned;
    }

    private Mapping entries(Mapping mapping, Problems problems) {
        List<Entry> entries = new ArrayList<>(mapping.entries().size());
        boolean changed = false;
        for (Entry entry : mapping.entries()) {
            if (Directive.isDirective(entry.name())) {
                changed = true;
                continue;
            }
            Scalar key = entry.key();
            if (key.text().startsWith("$$")) {
                key = key.asText(key.text().substring(1));
                if (key.text().startsWith("${") && mapping.get(key.text()) != null) {
                    String message = "the key " + Texts.quote(key.text()) + " is written twice";
                    problems.error(key.at(), message, "remove or rename one of them");
                }
            }
            Node value = clean(entry.value(), problems);
            boolean same = key == entry.key() && value == entry.value();
            entries.add(same ? entry : new Entry(key, value));
            changed |= !same;
        }
        return changed ? new Mapping(mapping.file(), mapping.offset(), entries) : mapping;
    }

    /** Directives are kept by a node's identity, and aliases may share the original. */
    private static Node copy(Node node) {
        if (node instanceof Scalar s) {
            return new Scalar(s.file(), s.offset(), s.text(), s.kind(), s.tagged());
        }
        return node instanceof Sequence list
                ? new Sequence(list.file(), list.offset(), list.items())
                : new Mapping(node.file(), node.offset(), ((Mapping) node).entries());
    }
}
