package dev.asconst.generator.internal.report;

import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.stream.Collectors;

/** The only way in which a user's text enters the page. */
final class Html {
    private static final int UNFOLDED_LINES = 32;
    /** A browser would stall on more. */
    private static final int MOST_LINES = 25_000;

    private Html() {}

    static String text(String text) {
        return Texts.visible(text.replace("\t", "    "))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Highlighted code, of which all but the start is folded away if it is long. */
    static String code(String source, Highlighter language) {
        List<String> lines = source.lines().toList();
        if (lines.size() <= UNFOLDED_LINES * 5 / 4) {
            return "<div class=code tabindex=0>" + pre(lines, language) + "</div>";
        }
        int end = Math.min(lines.size(), MOST_LINES);
        String cut = end == lines.size()
                ? ""
                : "<p class=note>The last " + Texts.number(lines.size() - end) + " lines are only in the file.</p>";
        return "<div class=code tabindex=0>" + pre(lines.subList(0, UNFOLDED_LINES), language)
                + "<details><summary>" + Texts.number(lines.size() - UNFOLDED_LINES) + " more lines</summary>"
                + pre(lines.subList(UNFOLDED_LINES, end), language) + cut + "</details></div>";
    }

    private static String pre(List<String> lines, Highlighter language) {
        return lines.stream()
                .map(line -> {
                    int indent = line.length() - line.stripLeading().length();
                    return (indent == 0 ? "<span>" : "<span style=--in:" + indent + ">") + language.line(line)
                            + "\n</span>";
                })
                .collect(Collectors.joining("", "<pre>", "</pre>"));
    }
}
