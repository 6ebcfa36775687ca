package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a definition that is yet to be written, and what its user should know beside them. */
public final class Proposal {
    private static final List<String> ORDER = List.of(
            "$name",
            "$from",
            "$document",
            "$select",
            "$expand",
            "$style",
            "$shape",
            "$where",
            "$except",
            "$fields",
            "$key",
            "$nameFrom",
            "$lookup",
            "$groupBy",
            "$types",
            "$names");

    /** The directives that take a list, to which each line adds an item. */
    private static final Set<String> LISTS = Set.of("$except", "$lookup", "$groupBy");

    private static final int MOST_ALIGNED = 52;

    private record Row(String code, String comment) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    /** Adds a line, in the place of any for the same entry. */
    public void add(Line line) {
        if (line.key() != null) {
            lines.removeIf(old -> old.directive().equals(line.directive()) && Objects.equals(old.key(), line.key()));
        }
        lines.add(line);
    }

    /** The value of an entry that is switched on, or null. */
    @Nullable
    String valueOf(String directive, String key) {
        return lines.stream()
                .filter(line -> line.isOn() && line.directive().equals(directive) && key.equals(line.key()))
                .map(Line::value)
                .findFirst()
                .orElse(null);
    }

    /** Tells of something that the definition leaves out. */
    void note(String sentence) {
        notes.add(sentence);
    }

    /** Tells of something that no line can mend. It stands in the definition too. */
    void caution(String sentence) {
        notes.add(sentence);
        cautions.add(sentence);
    }

    public List<String> notes() {
        long off = lines.stream().filter(line -> !line.isOn()).count();
        List<String> all = new ArrayList<>(notes);
        if (off > 0) {
            all.add("The definition has " + Texts.count((int) off, "commented line")
                    + " that you may want to switch on.");
        }
        return all;
    }

    /** The file's content. */
    public String text() {
        List<Row> rows = new ArrayList<>();
        for (String directive : ORDER) {
            addRows(
                    directive,
                    lines.stream()
                            .filter(line -> line.directive().equals(directive))
                            .toList(),
                    rows);
        }
        int column = rows.stream()
                .mapToInt(row -> row.code().length())
                .filter(width -> width <= MOST_ALIGNED)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            text.append(row.code())
                    .append(" ".repeat(Math.max(0, column - row.code().length())))
                    .append("  # ")
                    .append(Texts.visible(row.comment()))
                    .append('\n');
        }
        cautions.forEach(
                caution -> text.append("# ").append(Texts.visible(caution)).append('\n'));
        return text.toString();
    }

    private static void addRows(String directive, List<Line> group, List<Row> rows) {
        if (group.isEmpty()) {
            return;
        }
        String start = (group.stream().anyMatch(Line::isOn) ? "" : "# ") + directive + ":";
        if (group.size() == 1) {
            Line line = group.get(0);
            String value = directive.equals("$from")
                    ? line.value()
                    : line.key() != null
                            ? "{" + Texts.yamlKey(line.key()) + ": " + line.value() + "}"
                            : LISTS.contains(directive) && !directive.equals("$except")
                                    ? "[" + line.value() + "]"
                                    : line.value();
            rows.add(new Row(start + " " + value, line.reason()));
            return;
        }
        rows.add(new Row(
                start,
                switch (directive) {
                    case "$from" -> "Where the data is, and how to read it.";
                    case "$except" -> "The rows that are left out.";
                    case "$lookup" -> "The other ways to find a member.";
                    case "$types" -> "The types that the values do not show by themselves.";
                    default -> "The names that cannot be made from the data.";
                }));
        for (Line line : group) {
            rows.add(new Row(
                    (line.isOn() ? "  " : "#   ")
                            + (line.key() == null ? "- " : Texts.yamlKey(line.key()) + ": ")
                            + line.value(),
                    line.reason()));
        }
    }
}
