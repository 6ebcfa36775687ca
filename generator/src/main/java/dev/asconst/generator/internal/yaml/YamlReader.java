package dev.asconst.generator.internal.yaml;

import dev.asconst.generator.internal.source.Decoder;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.source.Suggestions;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Builds nodes from the parser's events. SnakeYAML's own composer hides duplicate keys, loses an alias's place and has
 * no depth limit.
 */
final class YamlReader {
    private static final int MOST_LEVELS = 64;
    private static final int MOST_NODES = 5_000_000;
    private static final int LONGEST_SHARED = 32;

    /** An anchored node and what it adds wherever it is used. The node is null while it is still being read. */
    private record Anchored(@Nullable Node node, long nodes, long chars, int levels) {}

    private final SourceFile source;
    private final Problems problems;
    private final Events events;
    private final Tags tags;
    private final Comments comments;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final String[] recent = new String[512];
    private long nodes;
    private long chars;
    private int deepest;

    YamlReader(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
        events = new Events(source);
        tags = new Tags(source, problems);
        comments = new Comments(source);
    }

    @Nullable
    YamlFile read() {
        List<Node> documents = new ArrayList<>();
        try {
            for (Event event = events.next(); event.getEventId() != Event.ID.StreamEnd; event = events.next()) {
                if (event.getEventId() == Event.ID.DocumentStart) {
                    anchors.clear();
                    documents.add(node(events.next(), 0));
                }
            }
            return new YamlFile(source, documents, comments);
        } catch (Refusal refusal) {
            refusal.report(source, problems);
            return null;
        }
    }

    private Node node(Event event, int level) {
        int offset = events.start(event);
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), offset, level);
        }
        if (((NodeEvent) event).getAnchor().isEmpty()) {
            return content(event, offset, level);
        }
        String anchor = ((NodeEvent) event).getAnchor().get().getValue();
        Anchored open = new Anchored(null, nodes, chars, deepest);
        anchors.put(anchor, open);
        deepest = level;
        Node node = content(event, offset, level);
        // An anchor of the same name inside this node is the later one, and wins.
        if (anchors.get(anchor).node() == null) {
            anchors.put(anchor, new Anchored(node, nodes - open.nodes(), chars - open.chars(), deepest - level));
        }
        deepest = Math.max(deepest, open.levels());
        return node;
    }

    private Node content(Event event, int offset, int level) {
        if (event instanceof ScalarEvent scalar) {
            grow(offset, 1, scalar.getValue().length(), level);
            comments.addScalar(offset, events.end(event), scalar.isLiteral() || scalar.isFolded());
            return tags.scalar(
                    offset,
                    shared(scalar.getValue()),
                    scalar.isPlain(),
                    scalar.getTag().orElse(null));
        }
        grow(offset, 1, 0, level + 1);
        boolean list = event.getEventId() == Event.ID.SequenceStart;
        tags.check(offset, ((CollectionStartEvent) event).getTag().orElse(null), list ? "seq" : "map");
        return list ? sequence(offset, level + 1) : mapping(offset, level + 1);
    }

    /** A large table has each field's name, and many a value, once in every row. One copy of each saves much memory. */
    private String shared(String text) {
        if (nodes < recent.length || text.length() > LONGEST_SHARED) {
            return text;
        }
        int slot = text.hashCode() & (recent.length - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
        }
        return recent[slot];
    }

    private Node sequence(int offset, int level) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, level));
        }
        return new Sequence(source, offset, List.copyOf(items));
    }

    private Node mapping(int offset, int level) {
        MappingBuilder builder = new MappingBuilder(problems);
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            Node key = node(event, level);
            Node value = node(events.next(), level);
            if (!(key instanceof Scalar name)) {
                problems.error(
                        key.at(),
                        "a key must be text, and this is " + key.describe(),
                        "put it in quotes; a template such as {{name}} needs quotes around the whole value");
            } else if (name.text().equals("<<") && !name.tagged() && event instanceof ScalarEvent s && s.isPlain()) {
                builder.merge(name, value);
            } else {
                warnIfOddlyIndented(name);
                builder.put(name, value);
            }
        }
        Mapping mapping = new Mapping(source, offset, builder.build());
        return placeholderOr(mapping);
    }

    /** Such a key looks nested, and is not. */
    private void warnIfOddlyIndented(Scalar key) {
        char first = source.text().charAt(Math.min(key.offset(), source.text().length() - 1));
        if (first > 0x7f && Character.isSpaceChar(first)) {
            problems.warning(key.at(), SyntaxErrors.ODD_SPACE_PROBLEM, SyntaxErrors.ODD_SPACE_CURE);
        }
    }

    /** To YAML a bare {@code {0}} is a mapping, but whoever writes it means a message's placeholder. */
    private Node placeholderOr(Mapping mapping) {
        if (mapping.entries().size() == 1 && mapping.entries().get(0).key().kind() == ScalarKind.INTEGER) {
            Scalar key = mapping.entries().get(0).key();
            String text = "{" + key.text() + "}";
            if (source.text().startsWith(text, key.offset() - 1)) {
                return new Scalar(source, mapping.offset(), text, ScalarKind.STRING, false);
            }
        }
        return mapping;
    }

    private Node alias(String name, int offset, int level) {
        Anchored anchored = anchors.get(name);
        String alias = "the alias *" + Texts.brief(name);
        if (anchored == null) {
            String nearest = Suggestions.nearest(name, new TreeSet<>(anchors.keySet()));
            throw new Refusal(
                    offset,
                    alias + " has no anchor before it",
                    nearest == null
                            ? "define the anchor earlier, or put the value in quotes if it is text"
                            : "did you mean *" + Texts.brief(nearest) + "?");
        }
        Node node = anchored.node();
        if (node == null) {
            throw new Refusal(offset, alias + " is inside its own anchor, which makes a cycle", "remove the alias");
        }
        grow(offset, anchored.nodes(), anchored.chars(), level + anchored.levels());
        if (node instanceof Scalar scalar) {
            return new Scalar(source, offset, scalar.text(), scalar.kind(), scalar.tagged());
        }
        return node instanceof Sequence list
                ? new Sequence(source, offset, list.items())
                : new Mapping(source, offset, ((Mapping) node).entries());
    }

    private void grow(int offset, long moreNodes, long moreChars, int level) {
        nodes += moreNodes;
        chars += moreChars;
        deepest = Math.max(deepest, level);
        if (level > MOST_LEVELS) {
            throw new Refusal(offset, "the data is nested more than " + MOST_LEVELS + " levels deep", "flatten it");
        }
        if (nodes > MOST_NODES || chars > Decoder.MOST_BYTES) {
            String limit = nodes > MOST_NODES ? "5 million nodes" : "64 MB of text";
            throw new Refusal(
                    offset,
                    "the file has more than " + limit + " once its aliases are expanded",
                    "split the file, or nest fewer aliases");
        }
    }
}
