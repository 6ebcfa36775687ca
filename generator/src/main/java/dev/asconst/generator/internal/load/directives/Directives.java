package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The well-formed directives of one mapping, on their way into a record. Each must be taken, so none is forgotten. */
final class Directives {
    private final Map<Directive, Node> untaken = new EnumMap<>(Directive.class);
    private final Map<Directive, Location> places = new EnumMap<>(Directive.class);
    private final Problems problems;

    /** Reports the directives that are unknown, misplaced or ill-formed, and any finding in the others' values. */
    Directives(List<Entry> entries, Directive.Level level, Problems problems) {
        this.problems = problems;
        for (Entry entry : entries) {
            Directive directive =
                    Directive.isDirective(entry.name()) ? DirectiveChecks.check(entry, level, problems) : null;
            if (directive != null && directive != Directive.SCHEMA) {
                untaken.put(directive, entry.value());
                places.put(directive, entry.key().at());
                if (directive.form() != Directive.Form.ANY && directive.form() != Directive.Form.VALUES) {
                    reportFindings(entry.value());
                }
            }
        }
    }

    private void reportFindings(Node node) {
        Finding finding = node.metadata().finding();
        if (finding != null) {
            finding.report(problems);
        }
        for (Node child : node.children()) {
            reportFindings(child);
        }
    }

    static List<Node> items(Node value) {
        return value instanceof Sequence list ? list.items() : List.of(value);
    }

    DirectivePlaces places() {
        return new DirectivePlaces(places);
    }

    /** Checks that every directive was taken, and returns the record that was made of them. */
    <T> T allTakenBy(T settings) {
        if (!untaken.isEmpty()) {
            throw new IllegalStateException("nothing reads " + untaken.keySet());
        }
        return settings;
    }

    @Nullable
    Node node(Directive directive) {
        return untaken.remove(directive);
    }

    @Nullable
    LocatedText text(Directive directive) {
        return node(directive) instanceof Scalar scalar ? scalar.located() : null;
    }

    boolean flag(Directive directive, boolean otherwise) {
        LocatedText value = text(directive);
        return value == null ? otherwise : Boolean.parseBoolean(value.text());
    }

    List<LocatedText> texts(Directive directive) {
        return textsOf(node(directive));
    }

    static List<LocatedText> textsOf(@Nullable Node value) {
        List<LocatedText> words = new ArrayList<>();
        if (value != null) {
            for (Node item : items(value)) {
                words.add(((Scalar) item).located());
            }
        }
        return words;
    }

    List<Entry> entries(Directive directive) {
        return node(directive) instanceof Mapping mapping ? mapping.entries() : List.of();
    }

    List<Rule<TypeExpression>> types(Directive directive) {
        List<Rule<TypeExpression>> rules = new ArrayList<>();
        for (Entry entry : entries(directive)) {
            TypeExpression type = TypeParser.parse(((Scalar) entry.value()).located(), problems);
            if (type != null && type.syntax() != null && directive != Directive.TYPES) {
                problems.error(
                        entry.value().at(), "a value that is given at run time cannot be a template", "write string");
            } else if (type != null) {
                rules.add(new Rule<>(entry.key().located(), type));
            }
        }
        return rules;
    }

    /** {@code $doc} and {@code $deprecated}. */
    Doc doc() {
        LocatedText text = text(Directive.DOC);
        String deprecation = null;
        if (node(Directive.DEPRECATED) instanceof Scalar reason) {
            if (reason.kind() != ScalarKind.BOOLEAN) {
                deprecation = reason.text();
            } else if (Boolean.parseBoolean(reason.text())) {
                deprecation = "";
            }
        }
        return new Doc(text == null ? "" : text.text(), deprecation);
    }
}
