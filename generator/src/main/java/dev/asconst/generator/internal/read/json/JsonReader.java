package dev.asconst.generator.internal.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.problems.UnreadableFileException;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.ScalarKind;
import dev.asconst.generator.internal.tree.SizeLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds nodes from the tokens of Jackson's parser. A number keeps the text that it is written in. */
public final class JsonReader {
    /** The parser has no limits of its own, since we report ours. What it allows beyond JSON has only one meaning. */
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
                    JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();

    private final SourceFile source;
    private final JsonParser parser;
    private final Problems problems;
    private long nodes;

    private JsonReader(SourceFile source, JsonParser parser, Problems problems) {
        this.source = source;
        this.parser = parser;
        this.problems = problems;
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable DataFile read(SourceFile source, Problems problems) {
        try (JsonParser parser = FACTORY.createParser(source.text().toCharArray())) {
            return new JsonReader(source, parser, problems).read();
        } catch (UnreadableFileException refusal) {
            refusal.report(source, problems);
            return null;
        } catch (JsonProcessingException e) {
            syntaxError(e, source).report(source, problems);
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static UnreadableFileException syntaxError(JsonProcessingException e, SourceFile source) {
        long offset = e.getLocation() == null ? 0 : e.getLocation().getCharOffset();
        // The rest of Jackson's message is about its own settings.
        String message = String.valueOf(e.getOriginalMessage())
                .replaceFirst("(?s)(: enable `| \\((start marker|for \\w+ starting) at ).*", "");
        return new UnreadableFileException(
                (int) Math.min(offset, source.text().length() - 1),
                "invalid JSON: " + Texts.visible(message),
                "correct it; or if the file is not meant as JSON, " + Texts.option("format", "yaml"));
    }

    private DataFile read() throws IOException {
        List<Node> documents = parser.nextToken() == null ? List.of() : List.of(value(0));
        if (parser.nextToken() != null) {
            throw new UnreadableFileException(
                    offset(),
                    "invalid JSON: there is more text after the end of the data",
                    "remove it; to have several values, put them inside [...], with commas between");
        }
        return new DataFile(source, documents);
    }

    private Node value(int level) throws IOException {
        int offset = offset();
        if (!parser.currentToken().isStructStart()) {
            return scalar(offset);
        }
        if (level == SizeLimits.MAX_LEVELS) {
            throw new UnreadableFileException(
                    offset, "the data is nested more than " + SizeLimits.MAX_LEVELS + " levels deep", "flatten it");
        }
        return parser.currentToken() == JsonToken.START_ARRAY ? list(offset, level + 1) : mapping(offset, level + 1);
    }

    private Node list(int offset, int level) throws IOException {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(level));
        }
        return new Sequence(source, offset, List.copyOf(items), NodeMetadata.NONE);
    }

    private Node mapping(int offset, int level) throws IOException {
        Map<String, Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            Scalar key = new Scalar(
                    source,
                    offset(),
                    parser.currentName(),
                    ScalarKind.STRING,
                    Node.ScalarStyle.JSON,
                    NodeMetadata.NONE);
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
        return new Mapping(source, offset, List.copyOf(entries.values()), NodeMetadata.NONE);
    }

    private Scalar scalar(int offset) throws IOException {
        String text = parser.getText();
        return parser.currentToken() == JsonToken.VALUE_STRING
                ? new Scalar(source, offset, text, ScalarKind.STRING, Node.ScalarStyle.QUOTED, NodeMetadata.NONE)
                : new Scalar(source, offset, text, ScalarKind.ofPlain(text), Node.ScalarStyle.JSON, NodeMetadata.NONE);
    }

    /** Where the current token starts. Each is one node. */
    private int offset() {
        int offset = (int) parser.currentTokenLocation().getCharOffset();
        String limit = SizeLimits.exceeded(++nodes, 0);
        if (limit != null) {
            throw new UnreadableFileException(offset, "the file has more than " + limit, "split the file");
        }
        return offset;
    }
}
