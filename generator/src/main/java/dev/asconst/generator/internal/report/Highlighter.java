package dev.asconst.generator.internal.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours one line of code or YAML. It only ever wraps escaped text, so a wrong guess costs a colour and no more. */
enum Highlighter {
    JAVA("(?<c>^\\s*+\\*.*|/[/*].*)"
            + "|(?<s>\"(?:[^\"\\\\]++|\\\\.)*+\")"
            + "|(?<d>@\\w++)"
            + "|\\b(?:(?<k>abstract|boolean|case|class|default|double|enum|extends|false|final|for|if|implements|import"
            + "|instanceof|int|interface|long|new|null|package|private|public|record|return|sealed|static|switch|this"
            + "|throw|true|void|while)|(?<n>\\d[\\w.]*+))\\b"),
    TYPESCRIPT(
            "(?<c>^\\s*+\\*.*|/\\*.*?(?:\\*/|$)|//.*)" + "|(?<s>\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+')"
                    + "|\\b(?:(?<d>as "
                    + "const)|(?<k>case|const|default|export|false|from|function|if|import|is|new|null|readonly"
                    + "|return|switch|true|type|typeof|undefined)|(?<n>\\d[\\w.]*+))\\b"),
    YAML("(?<c>(?<!\\S)#.*)"
            + "|(?<![^\\s\\[{,])(?:(?<s>\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+')"
            + "|(?<d>\\$\\w++)(?=:)"
            + "|(?<k>[^\\s\\[\\]{},:#'\"-][^\\[\\]{},:#]{0,80}+)(?=:(?!\\S))"
            + "|(?<n>-?\\d[\\d.]*+|true|false|null)(?![^\\s,\\]}]))");

    /** The groups of each pattern, which are also the CSS classes: comment, string, directive, keyword, number. */
    private static final List<String> GROUPS = List.of("c", "s", "d", "k", "n");

    private static final int LONGEST_COLOURED = 2_000;

    private final Pattern tokens;

    Highlighter(String regex) {
        tokens = Pattern.compile(regex);
    }

    String line(String line) {
        if (line.length() > LONGEST_COLOURED) {
            return Html.text(line);
        }
        StringBuilder html = new StringBuilder();
        Matcher token = tokens.matcher(line);
        int done = 0;
        while (token.find()) {
            String group = GROUPS.stream()
                    .filter(name -> token.start(name) >= 0)
                    .findFirst()
                    .orElseThrow();
            html.append(Html.text(line.substring(done, token.start())));
            html.append("<span class=" + group + ">" + Html.text(token.group()) + "</span>");
            done = token.end();
        }
        return html.append(Html.text(line.substring(done))).toString();
    }
}
