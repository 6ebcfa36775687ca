package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lines of a definition that is yet to be written, and what its user should know beside them. */
public final class Proposal {
    private static final List<Directive> ORDER = List.of(
            Directive.NAME,
            Directive.FROM,
            Directive.DOCUMENT,
            Directive.SELECT,
            Directive.CONFIG,
            Directive.EXPAND,
            Directive.STYLE,
            Directive.SHAPE,
            Directive.WHERE,
            Directive.EXCEPT,
            Directive.FIELDS,
            Directive.DEFAULTS,
            Directive.KEY,
            Directive.NAME_FROM,
            Directive.LOOKUP,
            Directive.TYPES,
            Directive.NAMES);

    private static final int MAX_ALIGNED = 52;

    private record Row(String code, String comment) {}

    /** Each directive's lines, by their key, or their value if they have none. */
    private final Map<Directive, Map<String, ProposalLine>> lines = new EnumMap<>(Directive.class);

    private final List<String> notes = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    /** Adds a line, in the place of any for the same entry. Commented ones may stand side by side. */
    void add(ProposalLine line) {
        lines.computeIfAbsent(line.directive(), directive -> new LinkedHashMap<>())
                .put(line.isOn() ? Objects.requireNonNullElse(line.key(), line.value()) : line.code(), line);
    }

    /** Adds a line that decides how values are read, and tells of it. Its reason shows a value before and after. */
    void guess(ProposalLine line) {
        add(line);
        note((line.isOn() ? "Guessed " : "Not switched on: ") + line.code() + ". " + line.reason());
    }

    /** Gives the type another name than its file would. */
    public void name(String wanted, String ofFile) {
        add(ProposalLine.of(Directive.NAME, Texts.yamlKey(wanted), "The file's name would give " + ofFile + "."));
    }

    boolean has(Directive directive) {
        return lines.containsKey(directive);
    }

    /** Whether an entry, or a line of this value, is there and switched on. */
    boolean has(Directive directive, String key) {
        ProposalLine line = lines.getOrDefault(directive, Map.of()).get(key);
        return line != null && line.isOn();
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
        long off = lines.values().stream()
                .flatMap(group -> group.values().stream())
                .filter(line -> !line.isOn())
                .count();
        List<String> all = new ArrayList<>(notes);
        if (off > 0) {
            all.add("The definition has " + Texts.count((int) off, "commented line")
                    + " that you may want to switch on.");
        }
        return all;
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Directive directive : ORDER) {
            if (lines.containsKey(directive)) {
                addRows(directive, List.copyOf(lines.get(directive).values()), rows);
            }
        }
        return rows;
    }

    /** The file's content. */
    public String text() {
        List<Row> rows = rows();
        int column = rows.stream()
                .mapToInt(row -> row.code().length())
                .filter(width -> width <= MAX_ALIGNED)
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

    private static void addRows(Directive directive, List<ProposalLine> group, List<Row> rows) {
        String start = (group.stream().anyMatch(ProposalLine::isOn) ? "" : "# ") + directive + ":";
        if (group.size() == 1) {
            rows.add(new Row(start + " " + alone(group.get(0)), group.get(0).reason()));
            return;
        }
        rows.add(new Row(
                start,
                switch (directive) {
                    case FROM -> "Where the data is, and how to read it.";
                    case EXCEPT -> "The rows that are left out.";
                    case DEFAULTS -> "The values of the rows that have none.";
                    case LOOKUP -> "The other ways to find a member.";
                    case TYPES -> "The types that the values do not show by themselves.";
                    default -> "The names that cannot be made from the data.";
                }));
        for (ProposalLine line : group) {
            String indent = line.isOn() ? "  " : "#   ";
            rows.add(new Row(indent + (line.key() == null ? "- " : "") + line.code(), line.reason()));
        }
    }

    /** The value of a directive that has no other line. */
    private static String alone(ProposalLine line) {
        if (line.directive() == Directive.LOOKUP) {
            return "[" + line.value() + "]";
        }
        return line.key() == null || line.directive() == Directive.FROM ? line.value() : "{" + line.code() + "}";
    }
}
