package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.source.Word;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a document: a scalar, a list or a mapping. */
public sealed interface Node {
    SourceFile file();

    int offset();

    /** Made on demand, since a large file has millions of nodes. */
    default Place at() {
        return file().at(offset());
    }

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.kind() == ScalarKind.NULL;
    }

    /** What this node is, for a message. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return isNull() ? "an empty value" : Texts.quote(scalar.text());
        }
        return this instanceof Sequence ? "a list" : "a mapping";
    }

    /** A node of its own with the same content, at another place. */
    default Node copyAt(SourceFile newFile, int newOffset) {
        if (this instanceof Scalar scalar) {
            return new Scalar(newFile, newOffset, scalar.text(), scalar.kind(), scalar.spelling());
        }
        return this instanceof Sequence list
                ? new Sequence(newFile, newOffset, list.items())
                : new Mapping(newFile, newOffset, ((Mapping) this).entries());
    }

    /** What gave a scalar its kind. */
    enum Spelling {
        /** Its text, or the quotes around it. */
        USUAL,
        /** A tag, which is the writer's last word. */
        TAGGED,
        /** Its text alone, in a format where quotes would change nothing. */
        CELL,
        /** Nothing: it took the place of placeholders, and is text until a type is declared. */
        EXPANDED
    }

    /** A scalar with its text as written. */
    record Scalar(SourceFile file, int offset, String text, ScalarKind kind, Spelling spelling) implements Node {
        /** A cell or a property: a number or a boolean as a plain YAML scalar would be, and else text. */
        public static Scalar ofCell(SourceFile file, int offset, String text) {
            ScalarKind kind = ScalarKind.ofPlain(text);
            return new Scalar(file, offset, text, kind == ScalarKind.NULL ? ScalarKind.STRING : kind, Spelling.CELL);
        }

        public static Scalar emptyAt(Node node) {
            return new Scalar(node.file(), node.offset(), "", ScalarKind.NULL, Spelling.USUAL);
        }

        public Scalar asText(String newText) {
            return new Scalar(file, offset, newText, ScalarKind.STRING, Spelling.USUAL);
        }

        public Word word() {
            return new Word(text, at());
        }
    }

    record Sequence(SourceFile file, int offset, List<Node> items) implements Node {}

    record Mapping(SourceFile file, int offset, List<Entry> entries) implements Node {
        public @Nullable Node get(String key) {
            for (Entry entry : entries) {
                if (entry.name().equals(key)) {
                    return entry.value();
                }
            }
            return null;
        }

        public Mapping with(List<Entry> newEntries) {
            return new Mapping(file, offset, newEntries);
        }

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
