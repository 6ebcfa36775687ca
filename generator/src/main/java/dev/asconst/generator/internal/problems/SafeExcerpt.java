package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The line of a problem, and what a build's log must not show of it. Logs have more readers than the files have. */
final class SafeExcerpt {
    /** How far a very long line is searched, which is further than an excerpt or a message shows. */
    private static final int REACH = 2000;

    private static final Pattern KEY_END = Pattern.compile("[:=] ?|\\s|$");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^:{}]*+:?|@[\\w.-]+@");

    private final Location at;
    private final SourceFile file;

    private final int start;
    private final String text;
    private final List<String> secrets = new ArrayList<>();

    SafeExcerpt(Location at) {
        this.at = at;
        file = at.file();
        start = Math.max(file.startOfLine(at.line()), at.offset() - REACH);
        text = file.text().substring(start, Math.min(file.lineEnd(at.offset()), at.offset() + REACH));
        SourceFile.Cells cells = file.cells();
        if (cells == null) {
            findInSettings();
        } else {
            secrets.addAll(cells.secretsBetween(start, start + text.length()));
        }
    }

    List<String> secrets() {
        return secrets;
    }

    String excerpt() {
        boolean isRow = file.cells() != null;
        boolean hasSeveralValues = isRow || text.strip().matches("(?s)[^$].*,.+");
        if (!secrets.isEmpty() || (file.loss() == SourceFile.Loss.VALUES && hasSeveralValues)) {
            return "";
        }
        Integer unknown = file.unknownKeys().ceiling(start);
        if (isRow || unknown == null || unknown > start + text.length()) {
            return at.excerpt();
        }
        Matcher keyEnd = KEY_END.matcher(text);
        return unknown >= at.offset() && keyEnd.find(unknown - start) ? at.excerpt(start + keyEnd.end()) : "";
    }

    private void findInSettings() {
        List<Secrets.Setting> settings = Secrets.settingsIn(text);
        String path = keysAbove();
        if (settings.isEmpty()) {
            note(path, text);
        }
        for (Secrets.Setting setting : settings) {
            note(path + setting.key(), setting.value());
            path += setting.value().isEmpty() ? setting.key() + "." : "";
        }
    }

    /** The keys of the lines that this one is indented below, each with a dot after it. */
    private String keysAbove() {
        String path = "";
        int indent = indentOf(at.line());
        for (int line = at.line() - 1; line > 0 && indent > 0; line--) {
            if (indentOf(line) < indent) {
                indent = indentOf(line);
                int from = file.startOfLine(line);
                List<Secrets.Setting> settings = Secrets.settingsIn(file.text().substring(from, file.lineEnd(from)));
                path = settings.isEmpty() ? path : settings.get(0).key() + "." + path;
            }
        }
        return path;
    }

    /** A line's indentation, in which a list's dash counts. An empty line or a comment is below every key. */
    private int indentOf(int line) {
        int from = file.startOfLine(line);
        for (int i = from; i < file.text().length() && "\n#".indexOf(file.text().charAt(i)) < 0; i++) {
            if (" \t-".indexOf(file.text().charAt(i)) < 0) {
                return i - from;
            }
        }
        return Integer.MAX_VALUE;
    }

    /**
     * Notes a value if it is a secret. A placeholder's name is none, nor is anything below a directive such as $types.
     */
    private void note(String path, String value) {
        boolean isData = !path.startsWith("$") || path.startsWith("$members") || path.startsWith("$defaults");
        String written = PLACEHOLDER.matcher(value).replaceAll(" ");
        if (((isData && Secrets.isSecret(path)) || Secrets.holdsOne(value)) && !written.matches("[\\s\"'~,}\\]]*")) {
            secrets.add(written);
        }
    }
}
