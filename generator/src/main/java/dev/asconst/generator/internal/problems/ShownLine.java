package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The line of a problem, and what a build's log must not show of it. Logs have more readers than the files have. */
final class ShownLine {
    /** How far a very long line is searched, which is further than an excerpt or a message shows. */
    private static final int REACH = 2000;

    private static final Pattern CELL = Pattern.compile("(?:^|[,;\t|])(\"[^\"]*+\"|[^,;\t|]*+)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^:{}]*+:?");

    private final Place at;
    private final SourceFile file;

    private final String text;
    private final List<String> secrets = new ArrayList<>();

    ShownLine(Place at) {
        this.at = at;
        file = at.file();
        text = file.text()
                .substring(
                        Math.max(file.startOfLine(at.line()), at.offset() - REACH),
                        Math.min(file.lineEnd(at.offset()), at.offset() + REACH));
        if (isRow()) {
            findInCells();
        } else {
            findInSettings();
        }
    }

    List<String> secrets() {
        return secrets;
    }

    String excerpt() {
        boolean hasSeveralValues = isRow() || text.strip().matches("(?s)[^$].*,.+");
        return !secrets.isEmpty() || (file.loss() == SourceFile.Loss.VALUES && hasSeveralValues) ? "" : at.excerpt();
    }

    private boolean isRow() {
        return file.path().toString().matches("(?is).*\\.[ct]sv");
    }

    private void findInCells() {
        String header = file.text()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        List<String> names = cells(header);
        List<String> cells = header.equals(text) ? List.of() : cells(text);
        for (int i = 0; i < cells.size(); i++) {
            note(i < names.size() ? names.get(i) : "", cells.get(i));
        }
    }

    private static List<String> cells(String row) {
        return CELL.matcher(row).results().map(cell -> cell.group(1)).toList();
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
                int start = file.startOfLine(line);
                List<Secrets.Setting> settings = Secrets.settingsIn(file.text().substring(start, file.lineEnd(start)));
                path = settings.isEmpty() ? path : settings.get(0).key() + "." + path;
            }
        }
        return path;
    }

    /** A list's dash counts as indentation. An empty line or a comment is below every key. */
    private int indentOf(int line) {
        int start = file.startOfLine(line);
        for (int i = start;
                i < file.text().length() && "\n#".indexOf(file.text().charAt(i)) < 0;
                i++) {
            if (" \t-".indexOf(file.text().charAt(i)) < 0) {
                return i - start;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** A placeholder's name is no secret, nor is anything below a directive such as $types. */
    private void note(String path, String value) {
        boolean isData = !path.startsWith("$") || path.startsWith("$members") || path.startsWith("$defaults");
        String written = PLACEHOLDER.matcher(value).replaceAll(" ");
        if (((isData && Secrets.isSecret(path)) || Secrets.holdsOne(value)) && !written.matches("[\\s\"'~,}\\]]*")) {
            secrets.add(written);
        }
    }
}
