package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.read.CellOptions;
import dev.asconst.generator.internal.text.Secrets;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.DecimalCommas;
import dev.asconst.generator.internal.tree.DecimalMark;
import dev.asconst.generator.internal.tree.EmptyMarks;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Proposes the options {@code empty} and {@code decimal}, where reading a file needs them. */
final class CellFormatProposals {
    private final List<Column> fields;
    private final Proposal proposal;
    private final Set<String> marks = new LinkedHashSet<>();

    private CellFormatProposals(List<Column> fields, Proposal proposal) {
        this.fields = fields.stream().filter(Column::isPlain).toList();
        this.proposal = proposal;
    }

    /** Adds the options to the proposal, and returns how cells are read with them. */
    static CellOptions judge(List<Column> fields, Proposal proposal) {
        CellFormatProposals proposals = new CellFormatProposals(fields, proposal);
        proposals.findMarks();
        return new CellOptions(proposals.decimal(), null, proposals.marks);
    }

    /**
     * Finds the marks for {@code empty}. One that a field of texts has too is left out, since NA may be Namibia there.
     */
    private void findMarks() {
        Set<String> amongTexts = new HashSet<>();
        for (Column field : fields) {
            List<String> fieldMarks = field.texts().stream()
                    .filter(CellFormatProposals::isMark)
                    .distinct()
                    .toList();
            List<String> values = fieldMarks.isEmpty() ? List.of() : valuesOf(field);
            if (areNumbers(values)) {
                fieldMarks.stream().filter(mark -> !EmptyMarks.isNoValue(mark)).forEach(marks::add);
            } else if (TypeProposals.areTruths(values)
                    || !DateProposals.patterns(values).isEmpty()) {
                marks.addAll(fieldMarks);
            } else {
                amongTexts.addAll(fieldMarks);
            }
        }
        marks.removeAll(amongTexts);
        if (!marks.isEmpty()) {
            String reason = "This reads "
                    + Texts.series(marks.stream().map(Texts::quote).toList()) + " as no value";
            boolean fillsRows = proposal.has(Directive.FROM, FromOption.EMPTY.toString());
            if (fillsRows) {
                marks.add("");
            }
            proposal.guess(ProposalLine.option(
                    FromOption.EMPTY,
                    ProposalLine.list(marks),
                    reason + (fillsRows ? ", and rows may end early." : ".")));
        }
    }

    private static boolean isMark(String text) {
        return text.isEmpty() || EmptyMarks.looksLikeOne(text);
    }

    private static List<String> valuesOf(Column field) {
        return field.texts().stream().filter(text -> !isMark(text)).toList();
    }

    private static boolean areNumbers(List<String> texts) {
        return !texts.isEmpty() && (reads(DecimalMark.POINT, texts) || reads(DecimalMark.COMMA, texts));
    }

    private static boolean reads(DecimalMark mark, List<String> texts) {
        return texts.stream().allMatch(mark::reads);
    }

    /** Returns the mark, if every field that the option changes shows it by itself. */
    private @Nullable DecimalMark decimal() {
        List<Column> signed = fields.stream()
                .filter(field -> field.scalars().get(0).cellFormat().isTable()
                        && !Secrets.isSecret(field.name())
                        && field.texts().stream().anyMatch(text -> text.matches(".*[0-9][.,][0-9].*"))
                        && areNumbers(valuesOf(field)))
                .toList();
        if (signed.stream().noneMatch(CellFormatProposals::needsMark)) {
            return null;
        }
        for (Column field : signed) {
            if (reads(DecimalMark.POINT, valuesOf(field)) && reads(DecimalMark.COMMA, valuesOf(field))) {
                proposal.guess(option(DecimalMark.COMMA, field).onlyIf(false));
                proposal.guess(option(DecimalMark.POINT, field).onlyIf(false));
                return null;
            }
        }
        for (DecimalMark mark : List.of(DecimalMark.POINT, DecimalMark.COMMA)) {
            if (signed.stream().allMatch(field -> reads(mark, valuesOf(field)))) {
                // With commas between the cells, "1,2" may be a list.
                boolean isSure = mark == DecimalMark.POINT
                        || signed.stream().anyMatch(field -> !DecimalCommas.likely(field.scalars(), field.rows())
                                .isEmpty());
                proposal.guess(option(mark, signed.get(0)).onlyIf(isSure));
                return isSure ? mark : null;
            }
        }
        return null;
    }

    /** Whether a field has a comma, or has a point where a spreadsheet would write one between thousands. */
    private static boolean needsMark(Column field) {
        return field.texts().stream().anyMatch(text -> text.contains(","))
                || (field.scalars().get(0).cellFormat().decimal() == DecimalMark.DOUBTFUL
                        && reads(DecimalMark.COMMA, valuesOf(field)));
    }

    private static ProposalLine option(DecimalMark mark, Column field) {
        String text = valuesOf(field).stream()
                .filter(each -> each.matches(".*[.,].*"))
                .findFirst()
                .orElseThrow();
        return ProposalLine.option(
                FromOption.DECIMAL,
                mark == DecimalMark.COMMA ? "','" : "'.'",
                "This reads " + Texts.brief(text) + " in " + Texts.quote(field.name()) + " as "
                        + Texts.brief(mark.plain(text)) + ".");
    }
}
