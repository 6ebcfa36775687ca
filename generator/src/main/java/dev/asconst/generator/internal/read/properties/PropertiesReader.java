package dev.asconst.generator.internal.read.properties;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Notation;
import dev.asconst.generator.internal.node.Notes;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.node.Sizes;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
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

    /** Where a property begins, and the comment above it. */
    private record Start(int offset, String comment) {}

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
        List<Start> starts = starts();
        String limit = Sizes.exceeded(2L * starts.size(), 0);
        if (limit != null) {
            problems.error(
                    source.at(0),
                    "the file has more than " + limit + ", of which each property is two",
                    "split the file");
            return null;
        }
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        try {
            load(pairs);
        } catch (IllegalArgumentException e) {
            problems.error(
                    source.at(starts.get(pairs.size()).offset()),
                    "this property has a \\u that four hexadecimal digits do not follow",
                    "complete the escape, or double the backslash");
            return null;
        }
        for (int i = 0; i < starts.size(); i++) {
            add(starts.get(i), pairs.get(i).getKey(), pairs.get(i).getValue());
        }
        return new DataFile(
                source,
                entries.isEmpty()
                        ? List.of()
                        : List.of(
                                new Mapping(source, starts.get(0).offset(), List.copyOf(entries.values()), Notes.NONE)),
                Map.of());
    }

    /** Properties itself would lose the order, and the repeats. */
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

    private void add(Start start, String name, String value) {
        Matcher key = KEY.matcher(text).region(start.offset(), text.length());
        Entry entry = new Entry(
                new Scalar(
                        source,
                        start.offset(),
                        name,
                        ScalarKind.STRING,
                        Node.Spelling.CELL,
                        Notes.ofComment(start::comment)),
                Scalar.ofCell(source, key.lookingAt() ? key.end() : start.offset(), value, Notation.USUAL));
        Entry earlier = entries.put(name, entry);
        if (earlier != null) {
            problems.warning(
                    entry.key().at(),
                    "the key " + Texts.quote(name) + " is also on line "
                            + earlier.key().at().line() + ", and this later value wins",
                    "remove one of them");
        }
    }

    private List<Start> starts() {
        List<Start> starts = new ArrayList<>();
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
            } else if (line.startsWith("#") || line.startsWith("!")) {
                String words = line.replaceFirst("^[#!]+", "").strip();
                above.add(words.matches("[-=#*~_ ]*") ? "" : words);
            } else {
                // A lone backslash continues nothing.
                if (!line.isEmpty() && !line.equals("\\")) {
                    starts.add(new Start(start, String.join("\n", above).strip()));
                    continued = isContinued(line);
                }
                above.clear();
            }
        }
        return starts;
    }

    private static boolean isContinued(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }
}
