package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads JSON as the YAML that it is, once two differences are out of the way. */
public final class JsonReader {
    private JsonReader() {}

    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable DataFile read(SourceFile source, Problems problems) {
        String text = source.text();
        if (!text.stripLeading().matches("(?s)[\\[{/].*")) {
            return YamlReader.read(source, problems);
        }
        char[] spaced = text.toCharArray();
        boolean inString = false;
        for (int i = 0; i < spaced.length; i++) {
            if (inString && spaced[i] == '\\') {
                i++;
            } else if (spaced[i] == '"') {
                inString = !inString;
            } else if (!inString && spaced[i] == '\t') {
                spaced[i] = ' '; // YAML allows tabs in fewer places.
            } else if (!inString && startsComment(text, i)) {
                // YAML would take it for a part of the value before it.
                problems.error(source.at(i), "JSON has no comments", "remove the comment");
                return null;
            }
        }
        return YamlReader.read(new SourceFile(source.path(), new String(spaced)), problems);
    }

    private static boolean startsComment(String text, int i) {
        return (text.startsWith("//", i) || text.startsWith("/*", i)) && (i == 0 || text.charAt(i - 1) != ':');
    }
}
