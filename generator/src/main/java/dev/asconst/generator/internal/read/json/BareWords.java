package dev.asconst.generator.internal.read.json;

import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Characters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what stands outside a file's strings and is not JSON, such as Python's None. The parser would stop there, and
 * these get a warning only, so it is given a text in which each is a number of the same length.
 */
final class BareWords {
    private static final Pattern LITERAL =
            Pattern.compile("true|false|null|-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");

    private final String text;
    private final char[] masked;
    private final Map<Integer, String> words = new HashMap<>();
    private int firstComment = -1;

    BareWords(String text) throws Fault {
        this.text = text;
        masked = text.toCharArray();
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i);
            if (c == '"' || c == '\'') {
                i = endOfString(i);
            } else if (c == '#' && (i == 0 || text.charAt(i - 1) <= ' ')) {
                firstComment = firstComment < 0 ? i : firstComment;
                while (text.charAt(i) != '\n') {
                    masked[i++] = ' ';
                }
            } else {
                i = isInWord(i) ? word(i) : i + 1;
            }
        }
    }

    char[] masked() {
        return masked;
    }

    /** The word that starts at this offset, or null if what stands there is JSON. */
    @Nullable
    String at(int offset) {
        return words.isEmpty() ? null : words.get(offset);
    }

    /** The offset of the first comment in YAML's manner, or -1. */
    int firstComment() {
        return firstComment;
    }

    private int endOfString(int start) throws Fault {
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != text.charAt(start) && text.charAt(i) != '\n') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        if (i >= text.length() || text.charAt(i) == '\n') {
            throw new Fault(
                    start,
                    "invalid JSON: this quote is not closed on its line",
                    "add the closing quote; inside a text, write a quote as \\\" and a line break as \\n");
        }
        return i + 1;
    }

    private int word(int start) throws Fault {
        int end = endOfWord(start);
        boolean literal = LITERAL.matcher(text).region(start, end).matches();
        // Words on one line are one text. Values such as 80, True and None are not: they lack a comma.
        boolean isText = !literal && isText(text.substring(start, end));
        while (isText && text.charAt(end) == ' ' && Character.isLetter(text.charAt(end + 1))) {
            end = endOfWord(end + 1);
        }
        int next = end;
        while (next < text.length() && text.charAt(next) <= ' ') {
            next++;
        }
        if (!literal || text.startsWith(":", next)) {
            words.put(start, text.substring(start, end));
            Arrays.fill(masked, start, end, '1');
        }
        return end;
    }

    private static boolean isText(String word) {
        return Character.isLetter(word.charAt(0))
                && ScalarKind.ofPlain(word) == ScalarKind.STRING
                && !EmptyMarks.looksLikeOne(word);
    }

    private int endOfWord(int start) throws Fault {
        int end = start;
        // In "a"://why, the slashes start a comment; after a word, they are part of an address.
        while (isInWord(end) || text.startsWith("://", end)) {
            end += text.charAt(end) == ':' ? 3 : 1;
        }
        return end;
    }

    private boolean isInWord(int i) throws Fault {
        char c = text.charAt(i);
        if (c == '#' || (c == '/' && (text.startsWith("//", i) || text.startsWith("/*", i)))) {
            throw new Fault(i, "JSON has no comments", "remove the comment");
        }
        if (c > 0x7f && Characters.isInvisible(c) && !Character.isSurrogate(c)) {
            throw new Fault(
                    i,
                    "invalid JSON: this is a special space or another invisible character",
                    "replace it with a plain space");
        }
        return c > ' ' && ",:[]{}\"".indexOf(c) < 0;
    }
}
