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
import org.jspecify.annotations.Nullable;

/** Finds a file's decimal mark and its marks for empty, from the fields that are numbers but for those. */
final class Notations {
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
                    .filter(text -> text.length() <= 12 && EmptyMarks.looksLikeOne(text))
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
                // The option holds for every field, and NA may be Namibia, as a dash may be an operator.
                marks.stream()
                        .filter(mark -> mark.matches("(?!NULL)\\p{L}+")
                                || (mark.length() < 3 && !mark.equals("\\N") && field.tellsRowsApart()))
                        .forEach(meant::add);
            }
        }
        found.keySet().removeAll(meant);
        if (!found.isEmpty()) {
            proposal.add(Line.entry(
                    "$from",
                    "empty",
                    Line.list(found.keySet()),
                    "This stands for a missing value, as in "
                            + Texts.quote(found.values().iterator().next()) + "."));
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
                        "This reads " + Texts.brief(samples.get(0)) + " as the number "
                                + Texts.brief(mark.plain(samples.get(0))) + ", and not as text.")
                .onlyIf(isSure));
        return isSure ? mark : null;
    }

    private static boolean areRead(List<String> texts, DecimalMark mark) {
        return texts.stream().allMatch(mark::reads);
    }

    private static List<String> without(List<String> texts, Set<String> marks) {
        return texts.stream().filter(text -> !marks.contains(text)).toList();
    }
}
