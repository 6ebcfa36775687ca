package dev.asconst.generator.internal.java.syntax;

import com.palantir.javapoet.CodeBlock;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Puts a user's text into comments, where it must stay text: no markup, no tag, and no end to the comment. */
public final class Javadoc {
    private static final int WIDTH = 100;

    private static final CodeBlock NONE = CodeBlock.of("");

    private Javadoc() {}

    /** A doc comment's body: the user's text, else the fallback, which is trusted; then any deprecation. */
    public static CodeBlock of(Doc doc, String fallback) {
        return of(doc, fallback, List.of());
    }

    /** A tag for a component, with the user's text. */
    public static String param(String name, String text) {
        return "@param " + name + " " + paragraphs(text, "\n    ", "\n    ");
    }

    /** A doc comment's body: the user's text or the fallback, and then tags, which are trusted. */
    public static CodeBlock of(Doc doc, String fallback, List<String> moreTags) {
        String text = text(doc, fallback, moreTags);
        return text.isEmpty() ? NONE : CodeBlock.of("$L", text + "\n");
    }

    /** A doc comment's body with its tags, as plain lines. */
    static String text(Doc doc, String fallback, List<String> moreTags) {
        if (doc.isEmpty() && moreTags.isEmpty()) {
            return fallback;
        }
        String text = doc.text().isEmpty() ? "" : paragraphs(doc.text(), "\n\n<p>", "\n");
        StringJoiner tags = new StringJoiner("\n");
        moreTags.forEach(tags::add);
        String reason = doc.deprecation();
        if (reason != null) {
            tag("@deprecated", reason, tags);
        }
        String body = text.isEmpty() ? fallback : text;
        return body + (body.isEmpty() || tags.length() == 0 ? "" : "\n\n") + tags;
    }

    /** A name as plain words. Linters would take it for a parameter if it were written as code. */
    public static String words(Name name) {
        return String.join(" ", name.words()).toLowerCase(Locale.ROOT);
    }

    /** A user's key or path inside a sentence of ours. */
    public static String mention(String text) {
        boolean plain = !text.isEmpty() && text.length() < WIDTH;
        for (int i = 0; plain && i < text.length(); i++) {
            char c = text.charAt(i);
            plain = c < 0x7f && (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.');
        }
        return plain ? "{@code " + text + "}" : quote(text);
    }

    /** A user's text in quotes, inside a sentence of ours. */
    public static String quote(String text) {
        return '"' + escape(Texts.brief(text)).replace("{", "&#123;").replace("}", "&#125;") + '"';
    }

    private static void tag(String name, String text, StringJoiner tags) {
        String words = text.isEmpty() ? "" : paragraphs(text, "\n    ", "\n    ");
        if (!words.isEmpty()) {
            tags.add(name + " " + words);
        }
    }

    private static String paragraphs(String text, String betweenParagraphs, String betweenLines) {
        StringBuilder out = new StringBuilder();
        boolean gap = false;
        for (String written : text.replace("\r\n", "\n").split("\n", -1)) {
            String line = escape(Texts.visible(written.replace('\t', ' ')).strip());
            if (!line.isEmpty()) {
                if (!out.isEmpty()) {
                    out.append(gap ? betweenParagraphs : betweenLines);
                }
                wrap(line, betweenLines, out);
            }
            gap = line.isEmpty();
        }
        return out.toString();
    }

    private static void wrap(String line, String lineBreak, StringBuilder out) {
        int start = 0;
        while (line.length() - start > WIDTH) {
            int space = line.lastIndexOf(' ', start + WIDTH);
            space = space > start ? space : line.indexOf(' ', start + WIDTH);
            if (space < 0) {
                break;
            }
            out.append(line, start, space).append(lineBreak);
            start = space + 1;
        }
        out.append(line, start, line.length());
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = i == 0 ? ' ' : text.charAt(i - 1);
            char after = i + 1 == text.length() ? ' ' : text.charAt(i + 1);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '@' -> out.append(Character.isLetterOrDigit(before) ? "@" : "&#64;");
                case '/' -> out.append(before == '*' ? "&#47;" : "/");
                // What follows a backslash may yet be written as an escape, if the encoding lacks it.
                case '\\' -> out.append(after == 'u' || after > 0x7f ? "&#92;" : "\\");
                default -> out.append(c);
            }
        }
        return out.toString();
    }
}
