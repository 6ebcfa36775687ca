package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.files.Checksum;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one execution wrote, and from what. docs/output.md describes the format. Every path in it is relative to the
 * output folder.
 *
 * @param stamp the checksum of the generator, the options and the list of inputs; "" while a run is unfinished
 * @param unrecorded the number of members that a lock lacks
 * @param inputs the checksum of each file that was read
 * @param links where each of those really is, if a link leads to it
 */
public record Manifest(
        String stamp,
        int definitions,
        int unrecorded,
        String environments,
        Map<String, String> inputs,
        Map<String, String> links,
        RunRecord.UsedProperties properties,
        Map<String, Owned> files) {

    private static final String FIRST_LINE = "asconst-manifest\t1\n";
    private static final String LAST_WORD = "end\t";

    /** A file that was written, with no checksum once it is given up; and the definition that it came from, or "". */
    public record Owned(String checksum, String source) {}

    /** A manifest that owns these files, and lets no later run be skipped. */
    static Manifest unfinished(Map<String, String> inputs, Map<String, Owned> files) {
        return new Manifest("", 0, 0, "", inputs, Map.of(), RunRecord.UsedProperties.NONE, files);
    }

    byte[] toBytes() {
        StringBuilder text = new StringBuilder(FIRST_LINE);
        line(text, "run", stamp, Integer.toString(definitions));
        if (unrecorded > 0) {
            line(text, "unrecorded", Integer.toString(unrecorded));
        }
        if (!environments.isEmpty()) {
            line(text, "environment", environments);
        }
        for (Map.Entry<String, String> input : inputs.entrySet()) {
            line(text, "input", input.getKey(), input.getValue());
        }
        for (Map.Entry<String, String> link : links.entrySet()) {
            line(text, "link", link.getKey(), link.getValue());
        }
        for (String name : properties.names()) {
            line(text, "property", name, properties.checksum());
        }
        for (Map.Entry<String, Owned> file : files.entrySet()) {
            line(
                    text,
                    "file",
                    file.getKey(),
                    file.getValue().checksum(),
                    file.getValue().source());
        }

        return (text + seal(text.toString())).getBytes(StandardCharsets.UTF_8);
    }

    /** Returns null for a manifest that is damaged, or of a later format. */
    static @Nullable Manifest parse(byte[] bytes) {
        // Version control may have changed the line ends of a folder that is checked in.
        String text = new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        int last = text.lastIndexOf('\n' + LAST_WORD) + 1;
        if (!text.startsWith(FIRST_LINE) || !text.substring(last).equals(seal(text.substring(0, last)))) {
            return null;
        }
        try {
            return parseLines(text.substring(FIRST_LINE.length(), last).split("\n"));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return null;
        }
    }

    private static Manifest parseLines(String[] lines) {
        Map<String, String> inputs = new LinkedHashMap<>();
        Map<String, Owned> files = new LinkedHashMap<>();
        Map<String, String> links = new LinkedHashMap<>();
        List<String> properties = new ArrayList<>();
        String answers = "";
        int unrecorded = 0;
        String environments = "";

        for (String line : lines) {
            String[] f = fields(line);
            if (f[0].equals("input")) {
                inputs.put(f[1], f[2]);
            } else if (f[0].equals("unrecorded")) {
                unrecorded = Integer.parseInt(f[1]);
            } else if (f[0].equals("environment")) {
                environments = f[1];
            } else if (f[0].equals("link")) {
                links.put(f[1], f[2]);
            } else if (f[0].equals("property")) {
                properties.add(f[1]);
                answers = f[2];
            } else if (f[0].equals("file") && staysInside(f[1])) {
                files.put(f[1], new Owned(f[2], f[3]));
            }
        }
        String[] run = fields(lines[0]);
        return new Manifest(
                run[1],
                Integer.parseInt(run[2]),
                unrecorded,
                environments,
                inputs,
                links,
                new RunRecord.UsedProperties(properties, answers),
                files);
    }

    /** Whether a path stays inside the output folder. A manifest must never lead to the removal of another file. */
    private static boolean staysInside(String path) {
        return !("/" + path + "/").contains("/../")
                && !path.startsWith("/")
                && !path.contains("\\")
                && !path.contains(":");
    }

    private static String seal(String text) {
        return LAST_WORD + Checksum.of(text.getBytes(StandardCharsets.UTF_8)) + "\n";
    }

    private static void line(StringBuilder text, String kind, String... fields) {
        text.append(kind);
        for (String field : fields) {
            text.append('\t')
                    .append(field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A"));
        }
        text.append('\n');
    }

    private static String[] fields(String line) {
        String[] fields = line.split("\t", -1);
        for (int i = 0; line.indexOf('%') >= 0 && i < fields.length; i++) {
            fields[i] = fields[i].replace("%0A", "\n").replace("%09", "\t").replace("%25", "%");
        }
        return fields;
    }
}
