package dev.asconst.generator.internal.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.node.Sizes;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nodes from the tokens of Jackson's parser. A number keeps the text that it is written in. */
public final class JsonReader {
    /** The limits are ours to report. What is allowed beyond JSON has only one meaning. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    private final SourceFile source;
    private final BareWords bare;
    private final JsonParser parser;
    private final Problems problems;
    private final Map<Integer, Doubt> doubts = new HashMap<>();
    private long nodes;
    private int opening;

    private JsonReader(SourceFile source, BareWords bare, JsonParser parser, Problems problems) {
        this.source = source;
        this.bare = bare;
        this.parser = parser;
        this.problems = problems;
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable DataFile read(SourceFile source, Problems problems) {
        try {
            BareWords bare = new BareWords(source.text());
            try (JsonParser parser = FACTORY.createParser(bare.masked())) {
                return new JsonReader(source, bare, parser, problems).read();
            }
        } catch (Fault fault) {
            fault.report(source, problems);
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataFile read() throws IOException, Fault {
        Node root;
        try {
            root = parser.nextToken() == null ? null : value(0);
        } catch (JsonProcessingException e) {
            throw JsonErrors.explain(e, source.text(), opening);
        }
        if (root != null) {
            checkNothingFollows();
        }
        if (bare.firstComment() >= 0) {
            problems.warning(
                    source.at(bare.firstComment()),
                    "JSON has no comments, so those that start with # are skipped",
                    "remove them; or to have them as Javadoc, " + Texts.option("format", "yaml"));
        }
        return new DataFile(source, root == null ? List.of() : List.of(root), doubts);
    }

    private void checkNothingFollows() throws Fault {
        for (int i = (int) parser.currentLocation().getCharOffset(); i < bare.masked().length; i++) {
            if (bare.masked()[i] > ' ') {
                throw new Fault(
                        i,
                        "invalid JSON: there is more text after the end of the data",
                        "remove it; to have several values, put them inside [...], with commas between");
            }
        }
    }

    private Node value(int level) throws IOException, Fault {
        int offset = offset();
        if (!parser.currentToken().isStructStart()) {
            return scalar(offset);
        }
        if (level == Sizes.MOST_LEVELS) {
            throw new Fault(offset, "the data is nested more than " + Sizes.MOST_LEVELS + " levels deep", "flatten it");
        }
        int outer = opening;
        opening = offset;
        Node node =
                parser.currentToken() == JsonToken.START_ARRAY ? list(offset, level + 1) : mapping(offset, level + 1);
        opening = outer;
        return node;
    }

    private Node list(int offset, int level) throws IOException, Fault {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(level));
        }
        return new Sequence(source, offset, List.copyOf(items), Notes.NONE);
    }

    private Node mapping(int offset, int level) throws IOException, Fault {
        Map<String, Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Scalar key = key(offset());
            parser.nextToken();
            Entry earlier = entries.putIfAbsent(key.text(), new Entry(key, value(level)));
            if (earlier != null) {
                problems.clash(
                        key.at(),
                        "the key " + key.describe() + " is written twice",
                        earlier.key().at(),
                        "remove or rename one of them");
            }
        }
        return new Mapping(source, offset, List.copyOf(entries.values()), Notes.NONE);
    }

    private Scalar key(int offset) throws IOException {
        String word = bare.at(offset);
        if (source.text().charAt(offset) != '"') {
            doubtQuotes(offset);
        }
        return scalar(offset, word == null ? parser.currentName() : word, ScalarKind.STRING);
    }

    private Scalar scalar(int offset) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING) {
            if (source.text().charAt(offset) != '"') {
                doubtQuotes(offset);
            }
            return new Scalar(source, offset, parser.getText(), ScalarKind.STRING, Node.Spelling.QUOTED, Notes.NONE);
        }
        String word = bare.at(offset);
        String text = word == null ? parser.getText() : word;
        Scalar scalar = scalar(offset, text, ScalarKind.ofPlain(text));
        if (word != null) {
            String read =
                    switch (scalar.kind()) {
                        case NULL -> "an empty value";
                        case BOOLEAN -> "a boolean";
                        case INTEGER, DECIMAL -> "a number";
                        case STRING, DURATION, SIZE -> "text";
                    };
            doubts.put(
                    offset,
                    new Doubt(
                            Doubt.Kind.BARE_WORD,
                            scalar.at(),
                            Texts.brief(word) + " is not JSON, and is read as " + read,
                            (EmptyMarks.looksLikeOne(word)
                                            ? "if it means that there is no value, "
                                                    + Texts.option("empty", "[" + Texts.yamlKey(word) + "]") + "; else "
                                            : "")
                                    + "declare its type in $types, or write it as JSON does, "
                                    + "with a text in double quotes"));
        }
        return scalar;
    }

    private Scalar scalar(int offset, String text, ScalarKind kind) {
        return new Scalar(source, offset, text, kind, Node.Spelling.JSON, Notes.NONE);
    }

    private void doubtQuotes(int offset) {
        problems.doubt(new Doubt(
                Doubt.Kind.JSON_QUOTES,
                source.at(offset),
                "JSON needs double quotes around each key and string, and this one lacks them",
                "put it in double quotes; or if the file is YAML, " + Texts.option("format", "yaml")));
    }

    /** Where the current token starts. Each is one node. */
    private int offset() throws Fault {
        int offset = (int) parser.currentTokenLocation().getCharOffset();
        String limit = Sizes.exceeded(++nodes, 0);
        if (limit != null) {
            throw new Fault(offset, "the file has more than " + limit, "split the file");
        }
        return offset;
    }
}
