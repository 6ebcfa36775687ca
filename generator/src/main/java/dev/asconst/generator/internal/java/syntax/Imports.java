package dev.asconst.generator.internal.java.syntax;

import java.util.HashSet;
import java.util.Set;

/** Finds a file's imports in its text. JavaPoet's own would write each type twice, the first time to find them. */
public final class Imports {
    private Imports() {}

    /** The names that could be types: those that are outside literals and comments, and follow no dot. */
    public static Set<String> simpleNames(String source) {
        Set<String> names = new HashSet<>();
        char[] text = source.toCharArray();
        for (int i = 0; i < text.length; ) {
            int start = i++;
            if (text[start] == '"') {
                while (i < text.length && text[i] != '"') {
                    i += text[i] == '\\' ? 2 : 1;
                }
                i++;
            } else if (text[start] == '/' && (source.startsWith("/*", start) || source.startsWith("//", start))) {
                int end = source.indexOf(text[i] == '*' ? "*/" : "\n", i);
                i = end < 0 ? text.length : end + 1;
            } else if (isPartOfName(text[start])) {
                while (i < text.length && isPartOfName(text[i])) {
                    i++;
                }
                if ((text[start] < 'a' || text[start] > 'z') && (start == 0 || text[start - 1] != '.')) {
                    names.add(source.substring(start, i));
                }
            }
        }
        return names;
    }

    private static boolean isPartOfName(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c > 0x7f;
    }
}
