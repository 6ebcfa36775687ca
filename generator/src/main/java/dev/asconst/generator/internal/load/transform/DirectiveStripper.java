package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;

/** Takes the directives out of the data that a definition holds itself. In a file of data, a $ means nothing. */
public final class DirectiveStripper {

    private final Problems problems;
    private final List<MemberSettings> taken = new ArrayList<>();

    public DirectiveStripper(Problems problems) {
        this.problems = problems;
    }

    /** The directives of each member so far. */
    public List<MemberSettings> taken() {
        return List.copyOf(taken);
    }

    /** Strips a whole document, whose top-level directives are the definition's. */
    public Node ofDocument(Node document) {
        return document instanceof Mapping mapping ? withoutDirectives(mapping) : of(document);
    }

    public Node of(Node node) {
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>(list.items().size());
            boolean changed = false;
            for (Node item : list.items()) {
                items.add(of(item));
                changed |= items.get(items.size() - 1) != item;
            }
            return changed ? list.with(items) : list;
        }
        if (!(node instanceof Mapping mapping)) {
            return node;
        }
        Mapping rest = withoutDirectives(mapping);
        if (rest.entries().size() == mapping.entries().size()) {
            return rest;
        }
        boolean hasFields = !rest.entries().isEmpty();
        MemberSettings.Parsed parsedMember = MemberSettings.parse(mapping, hasFields, problems);
        Node value = parsedMember.value();
        Node cleaned = hasFields ? rest : Scalar.emptyAt(mapping);
        if (value != null) {
            if (hasFields) {
                problems.error(
                        rest.entries().get(0).key().at(),
                        "a member with $value cannot have fields too",
                        "remove this field, or write value without the $");
            }
            cleaned = of(value);
        }
        taken.add(parsedMember.settings());
        return cleaned.withMetadata(mapping.metadata()
                .with(parsedMember.settings())
                .withFinding(cleaned.metadata().finding()));
    }

    private Mapping withoutDirectives(Mapping mapping) {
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
                    problems.error(
                            key.at(),
                            "the key " + Texts.quote(key.text()) + " is written twice",
                            "remove or rename one of them");
                }
            }
            Node value = of(entry.value());
            boolean same = key == entry.key() && value == entry.value();
            entries.add(same ? entry : new Entry(key, value));
            changed |= !same;
        }
        return changed ? mapping.with(entries) : mapping;
    }
}
