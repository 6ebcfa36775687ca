package dev.asconst.generator.internal.report;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.compare.Verdict;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The parts of a page. A user's text enters one only through these. */
final class Html {
    private static final int UNFOLDED_LINES = 32;
    /** The most lines of one file on a page. A browser would stall on more. */
    private static final int MAX_LINES = 25_000;

    private static final String STYLE_SHEET = styleSheet();

    private Html() {}

    /** A whole page, which needs no other file, no script and no network. */
    static String page(String title, String body) {
        return """
        <!DOCTYPE html>
        <!-- %s. Do not edit. -->
        <html lang=en>
        <meta charset=utf-8>
        <meta name=viewport content="width=device-width, initial-scale=1">
        <meta http-equiv=Content-Security-Policy content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%s</title>
        <style>
        %s</style>
        %s</html>
        """.formatted(Texts.GENERATED, text(title), STYLE_SHEET, body);
    }

    private static String styleSheet() {
        try (InputStream in = Html.class.getResourceAsStream("report.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A link to a file, by its relative path. {@code html} is escaped already. */
    static String link(String path, String html) {
        return "<a href=\""
                + URLEncoder.encode(path, StandardCharsets.UTF_8)
                        .replace("%2F", "/")
                        .replace("+", "%20") + "\">" + html + "</a>";
    }

    /** A type's full name, in which the package is dim and a line may break after it. */
    static String name(QualifiedName name) {
        return "<span class=package>" + text(name.packageName()) + ".</span><wbr>" + text(name.simple());
    }

    static String verdict(Verdict verdict) {
        String level = verdict.level().name().toLowerCase(Locale.ROOT);
        return "<b class=" + level + ">" + level + "</b> " + text(verdict.reason());
    }

    /** A row of a table that has a column for each style. The cells are escaped already. */
    static String row(String title, Function<Style, String> cell) {
        return row(title, List.of(Style.values()), Style::toString, cell);
    }

    static <T> String row(String title, List<T> columns, Function<T, String> name, Function<T, String> cell) {
        StringBuilder row = new StringBuilder("<tr><th scope=row>" + title);
        for (T column : columns) {
            row.append("<td data-style=" + name.apply(column) + ">" + cell.apply(column));
        }
        return row + "\n";
    }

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
        int end = Math.min(lines.size(), MAX_LINES);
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
