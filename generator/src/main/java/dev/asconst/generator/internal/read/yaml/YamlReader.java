package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.problems.UnreadableFileException;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import dev.asconst.generator.internal.tree.SizeLimits;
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
public final class YamlReader {
    private static final int LONGEST_SHARED = 32;

    /** What a node is to the one around it. */
    private enum Role {
        KEY,
        VALUE,
        ITEM
    }

    /** An anchored node and what it adds wherever it is used. The node is null while it is still being read. */
    private record Anchored(@Nullable Node node, long nodes, long chars, int levels) {}

    private final SourceFile source;
    private final Problems problems;
    private final Events events;
    private final Tags tags;
    private final YamlComments comments;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final YamlFindings misreadings;

    private final String[] recent = new String[512];
    private long nodes;
    private long chars;
    private int deepest;

    private YamlReader(SourceFile source, Problems problems) {
        misreadings = new YamlFindings(source);
        this.source = source;
        this.problems = problems;
        events = new Events(source);
        tags = new Tags(source, problems);
        comments = new YamlComments(source);
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable DataFile read(SourceFile source, Problems problems) {
        return new YamlReader(source, problems).read();
    }

    private @Nullable DataFile read() {
        List<Node> documents = new ArrayList<>();
        try {
            for (Event event = events.next(); event.getEventId() != Event.ID.StreamEnd; event = events.next()) {
                if (event.getEventId() == Event.ID.DocumentStart) {
                    anchors.clear();
                    documents.add(node(events.next(), 0, Role.VALUE));
                }
            }
            return new DataFile(source, documents);
        } catch (UnreadableFileException refusal) {
            refusal.report(source, problems);
            return null;
        }
    }

    private static boolean isPlain(Event event) {
        return event instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getTag().isEmpty();
    }

    private Node node(Event event, int level, Role role) {
        int offset = events.start(event);
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), offset, level);
        }
        if (((NodeEvent) event).getAnchor().isEmpty()) {
            return content(event, offset, level, role);
        }
        String anchor = ((NodeEvent) event).getAnchor().get().getValue();
        Anchored open = new Anchored(null, nodes, chars, deepest);
        anchors.put(anchor, open);
        deepest = level;
        Node node = content(event, offset, level, role);
        // An anchor of the same name inside this node is the later one, and wins.
        if (anchors.get(anchor).node() == null) {
            anchors.put(anchor, new Anchored(node, nodes - open.nodes(), chars - open.chars(), deepest - level));
        }
        deepest = Math.max(deepest, open.levels());
        return node;
    }

    private Node content(Event event, int offset, int level, Role role) {
        if (event instanceof ScalarEvent scalar) {
            grow(offset, 1, scalar.getValue().length(), level);
            comments.addScalar(offset, events.end(event), scalar.isLiteral() || scalar.isFolded());
            Scalar read = tags.scalar(
                    offset,
                    shared(scalar.getValue()),
                    scalar.isPlain(),
                    scalar.getTag().orElse(null));
            return isPlain(event) ? read.withFinding(findingIn(read, scalar, role)) : read;
        }
        grow(offset, 1, 0, level + 1);
        boolean list = event.getEventId() == Event.ID.SequenceStart;
        tags.checkOnCollection(offset, ((CollectionStartEvent) event).getTag().orElse(null));
        return list ? sequence(offset, level + 1) : mapping(offset, level + 1, ((CollectionStartEvent) event).isFlow());
    }

    private @Nullable Finding findingIn(Scalar plain, ScalarEvent event, Role role) {
        if (role == Role.KEY) {
            return UnicodeSpaceCheck.in(plain, true);
        }
        String anchor = event.getAnchor().isPresent() ? event.getAnchor().get().getValue() : null;
        return misreadings.inPlain(plain, events.end(event), role == Role.ITEM, anchor);
    }

    /** One shared copy of a text. A large table repeats each field's name in every row, so this saves much memory. */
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
            items.add(comments.onItem(node(event, level, Role.ITEM)));
        }
        return new Sequence(source, offset, List.copyOf(items), NodeMetadata.NONE);
    }

    private Node mapping(int offset, int level, boolean inBraces) {
        MappingBuilder builder = new MappingBuilder(problems);
        List<Scalar> bare = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            Node key = node(event, level, Role.KEY);
            Node value = node(events.next(), level, Role.VALUE);
            if (!(key instanceof Scalar name)) {
                problems.error(
                        key.at(),
                        "a key must be text, and this is " + key.describe(),
                        "put it in quotes; a template such as {{name}} needs quotes around the whole value");
            } else if (name.text().equals("<<")
                    && name.style() != Node.ScalarStyle.TAGGED
                    && event instanceof ScalarEvent s
                    && s.isPlain()) {
                builder.merge(name, value);
            } else {
                if (inBraces && value.isNull() && isPlain(event) && !isColonNext(events.end(event))) {
                    bare.add(name);
                }
                builder.put(comments.onKey(name), value);
            }
        }
        Node node = placeholderOr(new Mapping(source, offset, builder.build(), NodeMetadata.NONE));
        return !bare.isEmpty() && node instanceof Mapping mapping
                ? YamlFindings.inBraces(mapping, bare, level == 1)
                : node;
    }

    private boolean isColonNext(int offset) {
        int next = offset;
        while (next < source.text().length()
                && Character.isWhitespace(source.text().charAt(next))) {
            next++;
        }
        return source.text().startsWith(":", next);
    }

    /** Reads a bare {0} as a message's placeholder, though to YAML it is a mapping. */
    private Node placeholderOr(Mapping mapping) {
        if (mapping.entries().size() == 1 && mapping.entries().get(0).key().kind() == ScalarKind.INTEGER) {
            Scalar key = mapping.entries().get(0).key();
            String text = "{" + key.text() + "}";
            if (source.text().startsWith(text, key.offset() - 1)) {
                return new Scalar(
                        source, mapping.offset(), text, ScalarKind.STRING, Node.ScalarStyle.USUAL, NodeMetadata.NONE);
            }
        }
        return mapping;
    }

    private Node alias(String name, int offset, int level) {
        Anchored anchored = anchors.get(name);
        String alias = "the alias *" + Texts.brief(name);
        if (anchored == null) {
            String nearest = Suggestions.nearest(name, new TreeSet<>(anchors.keySet()));
            throw new UnreadableFileException(
                    offset,
                    alias + " has no anchor before it",
                    nearest == null
                            ? "define the anchor earlier, or put the value in quotes if it is text"
                            : "did you mean *" + Texts.brief(nearest) + "?");
        }
        Node node = anchored.node();
        if (node == null) {
            throw new UnreadableFileException(
                    offset, alias + " is inside its own anchor, which makes a cycle", "remove the alias");
        }
        grow(offset, anchored.nodes(), anchored.chars(), level + anchored.levels());
        return node.copy(
                source, offset, NodeMetadata.NONE.withFinding(node.metadata().finding()));
    }

    private void grow(int offset, long moreNodes, long moreChars, int level) {
        nodes += moreNodes;
        chars += moreChars;
        deepest = Math.max(deepest, level);
        if (level > SizeLimits.MAX_LEVELS) {
            throw new UnreadableFileException(
                    offset, "the data is nested more than " + SizeLimits.MAX_LEVELS + " levels deep", "flatten it");
        }
        String limit = SizeLimits.exceeded(nodes, chars);
        if (limit != null) {
            throw new UnreadableFileException(
                    offset,
                    "the file has more than " + limit + " once its aliases are expanded",
                    "split the file, or nest fewer aliases");
        }
    }
}
