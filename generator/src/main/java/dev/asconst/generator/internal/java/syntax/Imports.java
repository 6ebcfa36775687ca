package dev.asconst.generator.internal.java.syntax;

import java.util.HashSet;
import java.util.Set;

/** Finds a file's imports in its text. JavaPoet's own would write each type twice, the first time to find them. */
public final class Imports {
    private Imports() {}

    /** The names that could be types: those that are outside literals and comments, and follow no dot. */
    public static Set<String> simpleNames(String source) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < source.length(); ) {
            int start = i++;
            if (source.charAt(start) == '"') {
                while (i < source.length() && source.charAt(i) != '"') {
                    i += source.charAt(i) == '\\' ? 2 : 1;
                }
                i++;
            } else if (source.charAt(start) == '/'
                    && (source.startsWith("/*", start) || source.startsWith("//", start))) {
                int end = source.indexOf(source.charAt(i) == '*' ? "*/" : "\n", i);
                i = end < 0 ? source.length() : end + 1;
            } else if (isPartOfName(source.charAt(start))) {
                while (i < source.length() && isPartOfName(source.charAt(i))) {
                    i++;
                }
                if ((source.charAt(start) < 'a' || source.charAt(start) > 'z')
                        && (start == 0 || source.charAt(start - 1) != '.')) {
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
