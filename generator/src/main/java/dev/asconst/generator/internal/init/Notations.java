package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.LayerOption;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.DecimalCommas;
import dev.asconst.generator.internal.node.DecimalMark;
import dev.asconst.generator.internal.node.EmptyMarks;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.read.CellStyle;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a file's decimal mark and its marks for empty, from the fields that are numbers but for those. */
final class Notations {
    private static final String DATABASE_NULL = "\\N";
    private static final String NO_BREAK_SPACE = "\u00a0";

    private final List<Column> fields;
    private final Proposal proposal;

    /** Each mark for empty, and a field that has it. */
    private final Map<String, String> marks = new LinkedHashMap<>();

    private Notations(List<Column> fields, Proposal proposal) {
        this.fields = fields.stream().filter(Column::isPlain).toList();
        this.proposal = proposal;
    }

    static CellStyle judge(List<Column> fields, boolean isTable, Proposal proposal) {
        Notations notations = new Notations(fields, proposal);
        notations.findMarks();
        DecimalMark decimal = isTable ? notations.decimal() : null;
        if (isTable && decimal == null) {
            notations.declareAmounts();
        }
        return new CellStyle(decimal, null, notations.marks.keySet());
    }

    private void findMarks() {
        Set<String> meant = new TreeSet<>();
        for (Column field : fields) {
            Set<String> own = field.texts().stream()
                    .filter(Notations::isMark)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            boolean isTyped = !own.isEmpty()
                    && areTyped(field.texts().stream()
                            .filter(text -> !own.contains(text))
                            .toList());
            for (String mark : own) {
                boolean isPadding = mark.equals(NO_BREAK_SPACE) && !hasSigns(field);
                if (isTyped || isPadding || mark.equals(DATABASE_NULL)) {
                    marks.putIfAbsent(mark, field.name());
                } else if (couldBeText(mark)) {
                    meant.add(mark);
                }
            }
        }
        for (String mark : meant) {
            String field = marks.remove(mark);
            if (field != null && !mark.isEmpty() && !EmptyMarks.isNoValue(mark)) {
                proposal.note(Texts.quote(mark) + " makes " + Texts.quote(field) + " text. It is not read as no value, "
                        + "since it may be a value in "
                        + Texts.some(fieldsWith(Set.of(mark)).stream()
                                .filter(name -> !name.equals(field))
                                .toList()) + ".");
            }
        }
        if (!marks.isEmpty()) {
            boolean fillsRows = proposal.has(Directive.FROM, LayerOption.EMPTY.toString());
            Set<String> all = new LinkedHashSet<>(marks.keySet());
            if (fillsRows) {
                all.add("");
            }
            proposal.guess(Line.option(
                    LayerOption.EMPTY,
                    Line.list(all),
                    "This reads "
                            + Texts.series(
                                    marks.keySet().stream().map(Texts::quote).toList()) + " as no value, in "
                            + Texts.some(fieldsWith(marks.keySet()))
                            + (fillsRows ? ", and rows may end early." : ".")));
        }
    }

    private List<String> fieldsWith(Set<String> texts) {
        return fields.stream()
                .filter(field -> field.texts().stream().anyMatch(texts::contains))
                .map(Column::name)
                .toList();
    }

    private static boolean isMark(String text) {
        return text.isEmpty() || text.equals(NO_BREAK_SPACE) || EmptyMarks.looksLikeOne(text);
    }

    /** The option holds for every field, and NA may be Namibia, as a dash or a space may be a separator. */
    private static boolean couldBeText(String mark) {
        return mark.matches("(?!NULL)\\p{L}+|[^\\p{L}]{1,3}");
    }

    private static boolean hasSigns(Column field) {
        return field.texts().stream().anyMatch(text -> text.matches("[\\p{Punct} ]"));
    }

    private static boolean areTyped(List<String> texts) {
        return !texts.isEmpty()
                && (Stream.of(DecimalMark.values())
                                .anyMatch(mark -> texts.stream().allMatch(mark::reads))
                        || TypeProposals.areTruths(texts)
                        || !DateProposals.patterns(texts).isEmpty());
    }

    private @Nullable DecimalMark decimal() {
        List<Column> withCommas = fields.stream()
                .filter(field ->
                        cellsOf(field).stream().anyMatch(cell -> cell.text().contains(","))
                                && (reads(DecimalMark.COMMA, field) || reads(DecimalMark.POINT, field)))
                .toList();
        boolean hasPoints = fields.stream()
                .anyMatch(field -> reads(DecimalMark.UNSTATED, field)
                        && !reads(DecimalMark.COMMA, field)
                        && cellsOf(field).stream().anyMatch(cell -> cell.text().contains(".")));
        boolean canBeComma = !hasPoints && withCommas.stream().allMatch(field -> reads(DecimalMark.COMMA, field));
        boolean canBePoint = withCommas.stream().allMatch(field -> reads(DecimalMark.POINT, field));
        if (withCommas.isEmpty() || !(canBeComma || canBePoint)) {
            return null;
        }
        boolean isComma = canBeComma && (!canBePoint || withCommas.stream().anyMatch(this::hasDecimalCommas));
        DecimalMark mark = isComma ? DecimalMark.COMMA : DecimalMark.POINT;
        // It goes on only if each field that it changes shows by itself that it has this mark.
        boolean isSure = fields.stream()
                .filter(field -> !isNoAmount(field) && !changedBy(mark, field).isEmpty())
                .allMatch(field -> isComma ? hasDecimalCommas(field) : !reads(DecimalMark.COMMA, field));
        proposal.guess(Line.option(LayerOption.DECIMAL, isComma ? "','" : "'.'", effects(mark, isSure))
                .onlyIf(isSure));
        return isSure ? mark : null;
    }

    /** A declared number takes a decimal comma, where the option for the whole file would change other fields. */
    private void declareAmounts() {
        for (Column field : fields) {
            if (hasDecimalCommas(field)
                    && changedBy(DecimalMark.COMMA, field).stream()
                            .allMatch(cell -> DecimalCommas.isCertain(cell.text()))) {
                proposal.guess(Line.type(field.name(), "decimal", "This reads its commas as decimal commas."));
            }
        }
    }

    private boolean hasDecimalCommas(Column field) {
        return !DecimalCommas.likely(
                        changedBy(DecimalMark.COMMA, field), cellsOf(field).size())
                .isEmpty();
    }

    /** The mark holds for every field, so each that it changes is named, and a version is kept from it. */
    private String effects(DecimalMark mark, boolean isOn) {
        List<String> effects = new ArrayList<>();
        for (Column field : fields) {
            List<Scalar> changed = changedBy(mark, field);
            if (changed.isEmpty()) {
                continue;
            }
            if (isNoAmount(field)) {
                proposal.add(
                        Line.type(field.name(), "string", "It is no amount, so the option decimal must not change it.")
                                .onlyIf(isOn));
            } else {
                String text = changed.get(0).text();
                effects.add(Texts.brief(text) + " in " + Texts.quote(field.name()) + " as "
                        + Texts.brief(mark.plain(text)));
            }
        }
        if (effects.isEmpty()) {
            return "The numbers are written so.";
        }
        if (isOn) {
            return "This reads " + Texts.series(effects) + ".";
        }
        return "This would read " + Texts.series(effects) + ", in each field that $types does not declare as string.";
    }

    private static boolean isNoAmount(Column field) {
        return TypeProposals.isLabel(field.name()) || Secrets.isSecret(field.name());
    }

    /** The cells that a mark reads as other numbers. There are none in a field that it leaves as text. */
    private List<Scalar> changedBy(DecimalMark mark, Column field) {
        if (!reads(mark, field)) {
            return List.of();
        }
        return cellsOf(field).stream()
                .filter(cell -> !mark.plain(cell.text()).equals(cell.text()))
                .toList();
    }

    private boolean reads(DecimalMark mark, Column field) {
        return field.texts().stream().allMatch(text -> marks.containsKey(text) || mark.reads(text));
    }

    private List<Scalar> cellsOf(Column field) {
        return field.scalars().stream()
                .filter(cell -> !marks.containsKey(cell.text()))
                .toList();
    }
}
