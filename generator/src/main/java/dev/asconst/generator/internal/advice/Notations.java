package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.read.CellStyle;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a file's decimal mark and its marks for empty, from the fields that are numbers but for those. */
final class Notations {
    private static final String NO_BREAK_SPACE = "\u00a0";

    private Notations() {}

    static CellStyle judge(List<Cells> all, boolean isTable, Proposal proposal) {
        List<Cells> fields = all.stream().filter(Cells::isPlain).toList();
        Set<String> marks = marks(fields, proposal);
        return new CellStyle(isTable ? decimal(fields, marks, proposal) : null, null, marks);
    }

    private static Set<String> marks(List<Cells> fields, Proposal proposal) {
        Map<String, String> found = new LinkedHashMap<>();
        Set<String> meant = new HashSet<>();
        for (Cells field : fields) {
            List<String> marks = field.texts().stream()
                    .filter(text -> text.length() <= 12 && (EmptyMarks.looksLikeOne(text) || isBlank(text)))
                    .toList();
            if (marks.isEmpty()) {
                continue;
            }
            List<String> others = without(field.texts(), new HashSet<>(marks));
            if (!others.isEmpty()
                    && (areRead(others, DecimalMark.POINT)
                            || areRead(others, DecimalMark.COMMA)
                            || areRead(others, DecimalMark.UNSTATED)
                            || Types.areTruths(others)
                            || !Dates.patterns(others).isEmpty())) {
                marks.forEach(mark -> found.putIfAbsent(mark, field.name()));
            } else {
                // The option holds for every field, and NA may be Namibia, as a dash or a space may be a separator.
                boolean hasSigns = field.tellsRowsApart()
                        || others.stream()
                                .anyMatch(text -> text.length() == 1 && !Character.isLetterOrDigit(text.charAt(0)));
                for (String mark : marks) {
                    if (mark.matches("(?!NULL)\\p{L}+")
                            || (hasSigns && !mark.isEmpty() && mark.length() < 3 && !mark.equals("\\N"))) {
                        meant.add(mark);
                    } else if (mark.equals(NO_BREAK_SPACE)) {
                        found.putIfAbsent(mark, field.name());
                    }
                }
            }
        }
        found.keySet().removeAll(meant);
        if (!found.isEmpty()) {
            boolean fillsRows = proposal.valueOf("$from", "empty") != null;
            List<String> all = Stream.concat(
                            found.keySet().stream(), Stream.of("").filter(blank -> fillsRows))
                    .distinct()
                    .toList();
            proposal.add(Line.entry(
                    "$from",
                    "empty",
                    Line.list(all),
                    "This stands for a missing value, as in "
                            + Texts.quote(found.values().iterator().next())
                            + (fillsRows ? ", and rows may end early." : ".")));
        }
        return found.keySet();
    }

    private static @Nullable DecimalMark decimal(List<Cells> fields, Set<String> marks, Proposal proposal) {
        boolean hasPoints = false;
        boolean hasSemicolons = false;
        List<List<String>> commas = new ArrayList<>();
        for (Cells field : fields) {
            List<String> texts = without(field.texts(), marks);
            hasSemicolons |= ((Scalar) field.filled().get(0)).notation().decimal() == DecimalMark.DOUBTFUL;
            if (texts.stream().anyMatch(text -> text.contains(","))
                    && (areRead(texts, DecimalMark.COMMA) || areRead(texts, DecimalMark.POINT))) {
                commas.add(texts);
            } else if (texts.stream().anyMatch(text -> text.contains("."))) {
                hasPoints |= areRead(texts, DecimalMark.UNSTATED) && !areRead(texts, DecimalMark.COMMA);
            }
        }
        boolean canBeComma = !hasPoints && commas.stream().allMatch(texts -> areRead(texts, DecimalMark.COMMA));
        boolean canBePoint = commas.stream().allMatch(texts -> areRead(texts, DecimalMark.POINT));
        if (commas.isEmpty() || !(canBeComma || canBePoint)) {
            return null;
        }
        DecimalMark mark = canBeComma && (hasSemicolons || !canBePoint) ? DecimalMark.COMMA : DecimalMark.POINT;
        List<String> samples =
                commas.get(0).stream().filter(text -> text.contains(",")).toList();
        // Outside a file with semicolons, 1,2 may be a list, and 1,234 a fraction.
        boolean isSure = mark == DecimalMark.POINT
                ? !canBeComma
                : hasSemicolons
                        || samples.stream().allMatch(text -> text.matches(".*,[0-9]{2}"))
                        || samples.stream().anyMatch(text -> text.contains(".") || text.startsWith("0,"));
        proposal.add(Line.entry(
                        "$from",
                        "decimal",
                        mark == DecimalMark.COMMA ? "','" : "'.'",
                        effects(fields, marks, mark, isSure, proposal))
                .onlyIf(isSure));
        return isSure ? mark : null;
    }

    private static boolean isBlank(String text) {
        return text.isEmpty() || text.equals(NO_BREAK_SPACE);
    }

    /** The mark holds for every field, so each that it changes is named, and a version is kept from it. */
    private static String effects(
            List<Cells> fields, Set<String> marks, DecimalMark mark, boolean isOn, Proposal proposal) {
        List<String> effects = new ArrayList<>();
        for (Cells field : fields) {
            List<String> texts = without(field.texts(), marks);
            String changed = texts.stream()
                    .filter(text -> !mark.plain(text).equals(text))
                    .findFirst()
                    .orElse(null);
            if (changed == null || !areRead(texts, mark)) {
                continue;
            }
            if (Types.isLabel(field.name()) || Secrets.isSecret(field.name())) {
                proposal.add(
                        Line.type(field.name(), "string", "It is no amount, so the option decimal must not change it.")
                                .onlyIf(isOn));
            } else {
                effects.add(Texts.brief(changed) + " in " + Texts.quote(field.name()) + " as "
                        + Texts.brief(mark.plain(changed)));
            }
        }
        return effects.isEmpty() ? "The numbers are written so." : "This reads " + Texts.series(effects) + ".";
    }

    private static boolean areRead(List<String> texts, DecimalMark mark) {
        return texts.stream().allMatch(mark::reads);
    }

    private static List<String> without(List<String> texts, Set<String> marks) {
        return texts.stream().filter(text -> !marks.contains(text)).toList();
    }
}
