package dev.asconst.generator.internal.load;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import dev.asconst.generator.internal.yaml.ScalarKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The well-formed directives of one definition or member. */
public final class Directives {
    public static final Directives NONE = new Directives(Map.of());

    private final Map<Directive, Entry> entries;

    private Directives(Map<Directive, Entry> entries) {
        this.entries = entries;
    }

    /** Takes the directives among a mapping's keys, and reports those that are unknown, misplaced or ill-formed. */
    static Directives of(Mapping mapping, Directive.Level level, Problems problems) {
        Map<Directive, Entry> entries = null;
        for (Entry entry : mapping.entries()) {
            if (Directive.isDirective(entry.name())) {
                entries = entries == null ? new HashMap<>() : entries;
                Directive directive = DirectiveChecks.check(entry, level, problems);
                if (directive != null) {
                    entries.put(directive, entry);
                }
            }
        }
        return entries == null ? NONE : new Directives(entries);
    }

    public boolean has(Directive directive) {
        return entries.containsKey(directive);
    }

    /** The place of the key of a directive that is present. */
    public Place at(Directive directive) {
        return Objects.requireNonNull(entries.get(directive)).key().at();
    }

    public @Nullable Node node(Directive directive) {
        Entry entry = entries.get(directive);
        return entry == null ? null : entry.value();
    }

    public @Nullable Scalar text(Directive directive) {
        return (Scalar) node(directive);
    }

    public boolean flag(Directive directive, boolean otherwise) {
        Scalar value = text(directive);
        return value == null ? otherwise : Boolean.parseBoolean(value.text());
    }

    public List<Scalar> texts(Directive directive) {
        Node value = node(directive);
        if (value == null) {
            return List.of();
        }
        List<Scalar> texts = new ArrayList<>();
        for (Node item : value instanceof Sequence list ? list.items() : List.of(value)) {
            texts.add((Scalar) item);
        }
        return texts;
    }

    /** Entries whose values are all scalars. */
    public List<Entry> pairs(Directive directive) {
        return node(directive) instanceof Mapping mapping ? mapping.entries() : List.of();
    }

    /** {@code $doc} and {@code $deprecated}. */
    public Doc doc() {
        if (entries.isEmpty()) {
            return Doc.NONE;
        }
        Scalar text = text(Directive.DOC);
        Scalar reason = text(Directive.DEPRECATED);
        String deprecation = reason == null ? null : reason.text();
        if (reason != null && reason.kind() == ScalarKind.BOOLEAN) {
            deprecation = Boolean.parseBoolean(reason.text()) ? "" : null;
        }
        return new Doc(text == null ? "" : text.text(), deprecation);
    }
}
