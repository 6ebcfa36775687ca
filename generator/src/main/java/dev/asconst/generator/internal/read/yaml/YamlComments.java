package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.NodeMetadata;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Finds the comments that belong to a key. It reads the text, as the parser's comment mode rejects valid files. */
final class YamlComments {
    private final SourceFile source;
    private final String text;
    private final boolean any;
    /** The characters inside scalars, where a # starts no comment. */
    private final BitSet content = new BitSet();

    YamlComments(SourceFile source) {
        this.source = source;
        text = source.text();
        any = text.indexOf('#') >= 0;
    }

    void addScalar(int start, int end, boolean block) {
        if (any) {
            // A block's first line is its header, which may end in a comment.
            content.set(block ? Math.min(source.lineEnd(start), end) : start, end);
        }
    }

    /** Gives a mapping's key its comment. */
    Scalar onKey(Scalar key) {
        return any ? key.withMetadata(metadata(key, false)) : key;
    }

    /** Gives a list's item its comment. */
    Node onItem(Node item) {
        return any ? item.withMetadata(metadata(item, true)) : item;
    }

    private NodeMetadata metadata(Node node, boolean item) {
        int offset = node.offset();
        return node.metadata().withComment(() -> find(offset, item));
    }

    private String find(int offset, boolean item) {
        int start = Math.min(offset, text.length());
        boolean dashed = false;
        for (; start > 0 && text.charAt(start - 1) != '\n'; start--) {
            char c = text.charAt(start - 1);
            if (c != ' ' && c != '\t' && c != '-') {
                return ""; // Comments belong to the first thing on a line.
            }
            dashed |= c == '-';
        }
        Deque<String> lines = new ArrayDeque<>();
        // What stands above "- id: 1" is about the whole item, not its first key.
        for (int end = start - 1; end >= 0 && (item || !dashed); ) {
            int above = source.lineStart(end);
            int hash = commentStart(above, end);
            if (hash < 0 || !text.substring(above, hash).isBlank()) {
                break;
            }
            lines.addFirst(words(hash, end));
            end = above - 1;
        }
        int end = source.lineEnd(offset);
        int hash = commentStart(offset, end);
        if (hash >= 0) {
            lines.addLast(words(hash, end));
        }
        return String.join("\n", lines).strip();
    }

    private int commentStart(int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) == '#' && !content.get(i) && (i == 0 || Character.isWhitespace(text.charAt(i - 1)))) {
                return i;
            }
        }
        return -1;
    }

    private String words(int hash, int end) {
        return words(text.substring(hash, end));
    }

    /** A comment's text. Rulers, and instructions to tools, say nothing about the data. */
    static String words(String comment) {
        int start = 0;
        while (start < comment.length() && comment.charAt(start) == '#') {
            start++;
        }
        String words = comment.substring(start).strip();
        boolean forTools = words.startsWith("yaml-language-server:") || words.startsWith("yamllint ");
        return forTools || isRuler(words) ? "" : words;
    }

    private static boolean isRuler(String words) {
        for (int i = 0; i < words.length(); i++) {
            if ("-=#*~_ ".indexOf(words.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
