package dev.asconst.generator.internal.read.properties;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.CellFormat;
import dev.asconst.generator.internal.tree.DataFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.NodeMetadata;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.ScalarKind;
import dev.asconst.generator.internal.tree.SizeLimits;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a properties file as a flat mapping. The JDK reads the keys and values; this finds their places and comments.
 */
public final class PropertiesReader {
    private static final Pattern KEY =
            Pattern.compile("(?:[^\\\\=: \t\f\n]++|\\\\\n[ \t\f]*+|\\\\.)*+[ \t\f]*+[=:]?[ \t\f]*+", Pattern.DOTALL);

    /** Where a property begins and ends, and the comment above it. */
    private record Span(int offset, int end, String comment) {}

    private final SourceFile source;
    private final String text;
    private final Problems problems;

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private PropertiesReader(SourceFile source, Problems problems) {
        this.source = source;
        this.problems = problems;
        text = source.text();
    }

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable DataFile read(SourceFile source, Problems problems) {
        return new PropertiesReader(source, problems).read();
    }

    private @Nullable DataFile read() {
        List<Span> spans = spans();
        String limit = SizeLimits.exceeded(2L * spans.size(), 0);
        if (limit != null) {
            problems.error(
                    source.at(0), "the file has more than " + SizeLimits.MAX_PAIRS + " properties", "split the file");
            return null;
        }
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        try {
            load(pairs);
        } catch (IllegalArgumentException e) {
            problems.error(
                    source.at(spans.get(pairs.size()).offset()),
                    "this property has a \\u that is not followed by four hexadecimal digits",
                    "complete the escape, or double the backslash");
            return null;
        }
        if (spans.isEmpty()) {
            return new DataFile(source, List.of());
        }
        int start = spans.get(0).offset();
        Finding divider = PropertyFindings.divider(source, start);
        for (int i = 0; i < spans.size(); i++) {
            Scalar value = value(spans.get(i), pairs.get(i).getValue());
            boolean isBelowDivider =
                    divider != null && value.offset() > divider.at().offset();
            add(spans.get(i), pairs.get(i).getKey(), isBelowDivider ? value.withFinding(divider) : value);
        }
        return new DataFile(
                source, List.of(new Mapping(source, start, List.copyOf(entries.values()), NodeMetadata.NONE)));
    }

    /** Reads the properties one by one, since {@code Properties} itself would lose their order and their repeats. */
    private void load(List<Map.Entry<String, String>> pairs) {
        try {
            new Properties() {
                private static final long serialVersionUID = 1;

                @Override
                public synchronized Object put(Object key, Object value) {
                    return pairs.add(Map.entry((String) key, (String) value));
                }
            }.load(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Scalar value(Span span, String content) {
        Matcher key = KEY.matcher(text).region(span.offset(), text.length());
        Scalar value = Scalar.ofCell(source, key.lookingAt() ? key.end() : span.offset(), content, CellFormat.USUAL);
        String written = text.substring(Math.min(value.offset(), span.end()), span.end());
        // A space that is escaped is meant, so the value is no number.
        boolean keepsSpaces = written.contains("\\") && !value.trimmed().equals(content);
        return (keepsSpaces ? value.withKind(ScalarKind.STRING) : value)
                .withFinding(PropertyFindings.in(value, written));
    }

    private void add(Span span, String name, Scalar value) {
        NodeMetadata metadata = NodeMetadata.NONE.withComment(span::comment);
        Scalar key = new Scalar(source, span.offset(), name, ScalarKind.STRING, Node.ScalarStyle.CELL, metadata);
        Entry earlier = entries.get(name);
        Finding finding = value.metadata().finding();
        if (finding == null && earlier != null) {
            // A repeat of the second value does not bring the first one back.
            finding = Nodes.textOf(earlier.value()).equals(value.text())
                    ? earlier.value().metadata().finding()
                    : new Finding(
                            Finding.Excuse.NAMED_TYPE,
                            key.at(),
                            "the key " + Texts.quote(name) + " has another value on line "
                                    + earlier.key().at().line() + ", which this one would replace",
                            "remove one of them",
                            "");
        }
        entries.put(name, new Entry(key, value.withFinding(finding)));
    }

    private List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        List<String> above = new ArrayList<>();
        boolean continued = false;
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = source.lineEnd(start);
            while (start < end && " \t\f".indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            String line = text.substring(start, end);
            if (continued) {
                continued = isContinued(line);
                Span last = spans.get(spans.size() - 1);
                spans.set(spans.size() - 1, new Span(last.offset(), end, last.comment()));
            } else if (line.startsWith("#") || line.startsWith("!")) {
                String words = line.replaceFirst("^[#!]+", "").strip();
                above.add(words.matches("[-=#*~_ ]*") ? "" : words);
            } else {
                // A lone backslash continues nothing.
                if (!line.isEmpty() && !line.equals("\\")) {
                    spans.add(new Span(start, end, String.join("\n", above).strip()));
                    continued = isContinued(line);
                }
                above.clear();
            }
        }
        return spans;
    }

    private static boolean isContinued(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }
}
