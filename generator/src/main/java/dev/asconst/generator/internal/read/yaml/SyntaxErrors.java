package dev.asconst.generator.internal.read.yaml;

import dev.asconst.generator.internal.problems.UnreadableFileException;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a parser's complaint most likely means, and how to mend it. */
final class SyntaxErrors {
    private static final Pattern MERGE_CONFLICT = Pattern.compile("^<{7} ", Pattern.MULTILINE);
    private static final Pattern OPENS_WITH_SIGN = Pattern.compile("(?:: |^ *- ) *(?:\\{.*}[^}]*[^}\\s,\\]]|[*%@`!&])");

    private SyntaxErrors() {}

    static UnreadableFileException explain(SourceFile source, int at, int contextAt, String problem, String context) {
        String text = source.text();
        Matcher conflict = MERGE_CONFLICT.matcher(text);
        if (conflict.find()) {
            return new UnreadableFileException(
                    conflict.start(), "invalid YAML: a merge conflict is not resolved", "resolve it");
        }
        int lineStart = source.lineStart(at);
        for (int i = lineStart; i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t'); i++) {
            if (text.charAt(i) == '\t') {
                return tabIndentation(i);
            }
        }
        int space = UnicodeSpaceCheck.causing(source, at);
        if (space >= 0) {
            return new UnreadableFileException(space, UnicodeSpaceCheck.PROBLEM, UnicodeSpaceCheck.FIX);
        }
        for (int place : new int[] {at, contextAt}) {
            int start = source.lineStart(place);
            if (text.startsWith("```", start)) {
                return new UnreadableFileException(
                        start, "invalid YAML: this is a Markdown code fence", "remove the lines with ```");
            }
            if (text.substring(start, source.lineEnd(place)).strip().startsWith("<%")) {
                return new UnreadableFileException(
                        start,
                        "invalid YAML: this line is ERB, which asconst does not run",
                        "use the file that ERB makes of this one; or remove the line, and write ${name} for a "
                                + "value of the build");
            }
        }
        // A problem at the end of the file is better shown where the unfinished part began.
        if (at >= text.length() && (context.contains("flow") || context.contains("quoted"))) {
            String what = context.contains("quoted") ? "quote" : "bracket";
            return new UnreadableFileException(
                    Math.min(contextAt, text.length() - 1),
                    "invalid YAML: the file ends before a " + what + " is closed",
                    "add the closing " + what);
        }
        int place = Math.min(context.contains("simple key") ? contextAt : at, text.length() - 1);
        String line = text.substring(lineStart, Math.min(source.lineEnd(at), lineStart + 300));
        String message = Texts.visible((problem + " " + context).strip());
        return new UnreadableFileException(place, "invalid YAML: " + message, fix(problem, context, line));
    }

    private static UnreadableFileException tabIndentation(int at) {
        return new UnreadableFileException(
                at, "this line is indented with a tab, which YAML does not allow", "indent with spaces");
    }

    private static String fix(String problem, String context, String line) {
        Matcher filtered = Pattern.compile("@([\\w.-]+)@").matcher(line);
        if (problem.contains("cannot start any token") && filtered.find()) {
            return "for a property of the build, write ${" + filtered.group(1)
                    + "} and add $expand: true; for text, put the value in quotes";
        }
        Matcher placeholder = Pattern.compile("[^\\s,\\[{\"']*+(?<=\\$)\\{[^}]*+}[^\\s,\\]}\"']*+")
                .matcher(line);
        if (context.contains("flow") && placeholder.find()) {
            return "inside {...} and [...], put a value that has a placeholder in quotes: \""
                    + Texts.brief(placeholder.group()) + "\"";
        }
        if (context.contains("flow") && (problem.endsWith("but got {") || problem.endsWith("but got ["))) {
            return "inside {...} and [...], put a text that has a brace or a bracket in quotes; else add the comma";
        }
        if (problem.contains("escape")) {
            return "double the backslash, or use single quotes, in which a backslash is plain text";
        }
        if (problem.contains("cannot start any token")
                || OPENS_WITH_SIGN.matcher(line).find()) {
            return "put the value in quotes if it is text that starts with one of { [ * & ! % @ `";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "put the value in quotes if it holds \": \"; else line this key up with its siblings";
        }
        if (context.contains("simple key")) {
            return "write \"key: value\", with a space after the colon";
        }
        if (context.contains("flow")) {
            return "close each bracket, put a comma between items, and quote text that holds , [ ] { } or :";
        }
        return "line this up with its siblings, and check the quotes and colons here and on the line above";
    }
}
