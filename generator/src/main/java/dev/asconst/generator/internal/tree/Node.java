package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Characters;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a document: a scalar, a list or a mapping. A node that one of these methods makes from another has that
 * one's location and metadata.
 */
public sealed interface Node {
    SourceFile file();

    int offset();

    NodeMetadata metadata();

    /** The node's location. It is made on demand, since a large file has millions of nodes. */
    default Location at() {
        return file().at(offset());
    }

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.kind() == ScalarKind.NULL;
    }

    /** Whether this can be a table's row: a mapping, or an empty value for a row with no fields. */
    default boolean canBeRow() {
        return this instanceof Mapping || isNull();
    }

    /** A mapping's entries. Any other node has none. */
    default List<Entry> entries() {
        return List.of();
    }

    /** The keys of those entries. */
    default List<String> keys() {
        return List.of();
    }

    /** A mapping's value for a key, or null. Any other node has none. */
    default @Nullable Node get(String key) {
        return null;
    }

    /** A list's items. Any other node has none. */
    default List<Node> items() {
        return List.of();
    }

    /** A mapping's values, or a list's items. */
    default List<Node> children() {
        return this instanceof Mapping ? Nodes.valuesOf(entries()) : items();
    }

    /** What this node is, for a message. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return isNull() ? "an empty value" : Texts.quote(scalar.text());
        }
        return this instanceof Sequence ? "a list" : "a mapping";
    }

    /** Whether another node has the same content, wherever it stands. */
    default boolean agreesWith(Node other) {
        if (this instanceof Scalar a && other instanceof Scalar b) {
            return a.kind() == b.kind() && (a.isNull() || a.text().equals(b.text()));
        }
        if (this instanceof Sequence a && other instanceof Sequence b) {
            return a.items().size() == b.items().size()
                    && IntStream.range(0, a.items().size())
                            .allMatch(i -> a.items().get(i).agreesWith(b.items().get(i)));
        }
        return this instanceof Mapping a
                && other instanceof Mapping b
                && a.keys().equals(b.keys())
                && IntStream.range(0, a.entries().size()).allMatch(i -> a.entries()
                        .get(i)
                        .value()
                        .agreesWith(b.entries().get(i).value()));
    }

    /** Whether it stands for a value that only another build can know. */
    default boolean isUnresolved() {
        return this instanceof Scalar scalar && scalar.style() == ScalarStyle.UNRESOLVED;
    }

    default Node withMetadata(NodeMetadata newMetadata) {
        return copy(file(), offset(), newMetadata);
    }

    /** This content where another node stood, with that one's metadata. */
    default Node inPlaceOf(Node other) {
        return copy(other.file(), other.offset(), other.metadata());
    }

    /** This content at a location, with this metadata. */
    Node copy(SourceFile newFile, int newOffset, NodeMetadata newMetadata);

    /** What gave a scalar its kind. */
    enum ScalarStyle {
        /** It has no quotes, so its text decides. */
        USUAL,
        /** It is a JSON value with no quotes, which is never a text. */
        JSON,
        /** It has quotes, or is a block of text. */
        QUOTED,
        /** It has a tag, which decides. */
        TAGGED,
        /** It is a cell or a property, where quotes would change nothing, so its text decides. */
        CELL,
        /** It took the place of placeholders, and is text until a type is declared. */
        EXPANDED,
        /** It has placeholders that this build gives no value, so there is nothing to check. */
        UNRESOLVED
    }

    /** A scalar with its text as written. */
    record Scalar(
            SourceFile file,
            int offset,
            String text,
            ScalarKind kind,
            ScalarStyle style,
            NodeMetadata metadata,
            CellFormat cellFormat)
            implements Node {
        public Scalar(
                SourceFile file, int offset, String text, ScalarKind kind, ScalarStyle style, NodeMetadata metadata) {
            this(file, offset, text, kind, style, metadata, CellFormat.USUAL);
        }

        /** A text of a directive, as data. */
        public static Scalar of(LocatedText text) {
            return new Scalar(
                    text.at().file(),
                    text.at().offset(),
                    text.text(),
                    ScalarKind.STRING,
                    ScalarStyle.USUAL,
                    NodeMetadata.NONE);
        }

        /** A cell or a property: a number or a boolean as a plain YAML scalar would be, and else text. */
        public static Scalar ofCell(SourceFile file, int offset, String text, CellFormat cellFormat) {
            ScalarKind kind = ScalarKind.ofPlain(cellFormat.decimal().plain(Characters.trim(text)));
            return new Scalar(
                    file,
                    offset,
                    text,
                    kind == ScalarKind.NULL ? ScalarKind.STRING : kind,
                    ScalarStyle.CELL,
                    NodeMetadata.NONE,
                    cellFormat);
        }

        /** An empty value in the place of a node. */
        public static Scalar emptyAt(Node node) {
            return new Scalar(node.file(), node.offset(), "", ScalarKind.NULL, ScalarStyle.USUAL, node.metadata());
        }

        public Scalar asText(String newText) {
            return new Scalar(file, offset, newText, ScalarKind.STRING, ScalarStyle.USUAL, metadata);
        }

        /** The text that its placeholders gave. */
        public Scalar expandedTo(String newText) {
            return new Scalar(file, offset, newText, ScalarKind.STRING, ScalarStyle.EXPANDED, metadata);
        }

        @Override
        public Scalar withMetadata(NodeMetadata newMetadata) {
            return copy(file, offset, newMetadata);
        }

        @Override
        public Scalar copy(SourceFile newFile, int newOffset, NodeMetadata newMetadata) {
            return new Scalar(newFile, newOffset, text, kind, style, newMetadata, cellFormat);
        }

        /** The scalar whose type it has: its placeholder's default in a configuration, and else itself. */
        public Scalar typedAs() {
            Scalar fallback = metadata.typedAs();
            return fallback != null && (style == ScalarStyle.EXPANDED || isUnresolved()) ? fallback : this;
        }

        public Scalar unresolved() {
            return new Scalar(file, offset, text, ScalarKind.STRING, ScalarStyle.UNRESOLVED, metadata);
        }

        public Scalar withKind(ScalarKind newKind) {
            return new Scalar(file, offset, text, newKind, style, metadata, cellFormat);
        }

        public Scalar withCellFormat(CellFormat newFormat) {
            return new Scalar(file, offset, text, kind, style, metadata, newFormat);
        }

        public Scalar withFinding(@Nullable Finding finding) {
            return finding == metadata.finding() ? this : withMetadata(metadata.withFinding(finding));
        }

        /** Its text, less the spaces around a cell, a property or a placeholder's value. Only a text keeps those. */
        public String trimmed() {
            return style == ScalarStyle.CELL || style == ScalarStyle.EXPANDED ? Characters.trim(text) : text;
        }

        /** Its text as a number, with a decimal point and no grouping. */
        public String number() {
            return cellFormat.decimal().plain(ScalarKind.withoutUnderscores(trimmed()));
        }

        /** Whether quotes around it would make it a text. */
        public boolean lacksQuotes() {
            return style == ScalarStyle.USUAL || style == ScalarStyle.JSON;
        }

        /** Whether it is an empty text in a place that has no other way to say that there is no value. */
        public boolean isBlank() {
            return text.isEmpty() && (style == ScalarStyle.CELL || style == ScalarStyle.EXPANDED);
        }

        public LocatedText located() {
            return new LocatedText(text, at());
        }
    }

    record Sequence(SourceFile file, int offset, List<Node> items, NodeMetadata metadata) implements Node {
        public Sequence with(List<Node> newItems) {
            return new Sequence(file, offset, newItems, metadata);
        }

        @Override
        public Sequence copy(SourceFile newFile, int newOffset, NodeMetadata newMetadata) {
            return new Sequence(newFile, newOffset, items, newMetadata);
        }
    }

    record Mapping(SourceFile file, int offset, List<Entry> entries, NodeMetadata metadata) implements Node {
        /** A mapping in the place of a node. */
        public static Mapping at(Node node, List<Entry> entries) {
            return new Mapping(node.file(), node.offset(), entries, node.metadata());
        }

        @Override
        public Mapping copy(SourceFile newFile, int newOffset, NodeMetadata newMetadata) {
            return new Mapping(newFile, newOffset, entries, newMetadata);
        }

        @Override
        public @Nullable Node get(String key) {
            for (Entry entry : entries) {
                if (entry.name().equals(key)) {
                    return entry.value();
                }
            }
            return null;
        }

        public Mapping with(List<Entry> newEntries) {
            return new Mapping(file, offset, newEntries, metadata);
        }

        @Override
        public List<String> keys() {
            List<String> keys = new ArrayList<>(entries.size());
            for (Entry entry : entries) {
                keys.add(entry.name());
            }
            return keys;
        }
    }

    record Entry(Scalar key, Node value) {
        public String name() {
            return key.text();
        }
    }
}
