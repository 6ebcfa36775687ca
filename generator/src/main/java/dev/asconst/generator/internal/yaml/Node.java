package dev.asconst.generator.internal.yaml;

import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.source.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a YAML document, with aliases and merges applied. */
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

    /** A scalar with its text as written; {@code tagged} if a tag, and not the text, gave its kind. */
    record Scalar(SourceFile file, int offset, String text, ScalarKind kind, boolean tagged) implements Node {
        public Scalar asText(String newText) {
            return new Scalar(file, offset, newText, ScalarKind.STRING, false);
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
