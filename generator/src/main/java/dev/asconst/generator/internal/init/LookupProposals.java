package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.SecretFields;
import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Proposes a lookup for each field that is a code. */
final class LookupProposals {
    /** More commented lines than this would bury the definition. */
    private static final int MAX_GUESSES = 2;

    private LookupProposals() {}

    /** Adds the lookups to the proposal. {@code keyField} is null if the rows are a mapping's. */
    static void judge(List<Column> fields, @Nullable String keyField, Proposal proposal) {
        int guesses = 0;
        for (Column field : fields) {
            if (!couldBeCode(field)) {
                continue;
            }
            if (!hasNoRepeats(field)) {
                if (isSurelyCode(field, keyField)) {
                    pointOutRepeats(field, proposal);
                }
                continue;
            }
            String name = Texts.yamlKey(field.name());
            String method = "from" + Name.of(field.name()).title();
            if (field.name().equals(keyField)) {
                if (field.scalars().stream().allMatch(cell -> cell.kind() == ScalarKind.INTEGER)) {
                    proposal.add(ProposalLine.of(Directive.LOOKUP, name, method + " then takes the key as a number."));
                }
            } else if (isSurelyCode(field, keyField)) {
                proposal.add(ProposalLine.of(
                        Directive.LOOKUP, name, "It is a short code that no two rows share, for " + method + "."));
            } else if (field.scalars().stream().noneMatch(cell -> cell.kind().isNumber()) && guesses++ < MAX_GUESSES) {
                proposal.add(ProposalLine.of(
                                Directive.LOOKUP, name, "No two rows share it today. Switch this on if none ever will.")
                        .onlyIf(false));
            }
        }
    }

    /** Explains why a code that a few rows share gets no lookup. */
    private static void pointOutRepeats(Column field, Proposal proposal) {
        Set<String> seen = new HashSet<>();
        Set<String> repeated = field.texts().stream()
                .filter(text -> !seen.add(text))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        boolean areFew = field.texts().size() - field.distinct() == 1
                || Thresholds.isNearlyAll(field.distinct(), field.texts().size());
        if (areFew && !repeated.isEmpty()) {
            proposal.note("There is no lookup by " + Texts.brief(field.name()) + ", since some rows share a value: "
                    + Texts.some(repeated) + ". With $groupBy: [" + Texts.yamlKey(field.name())
                    + "], a method gives all the rows that have one.");
        }
    }

    private static boolean couldBeCode(Column field) {
        List<String> texts = field.sample();
        return field.isPlain()
                && texts.size() > 1
                && (Thresholds.isMost(field.texts().size(), field.rows())
                        || (texts.size() >= Thresholds.MANY && KeyChooser.areOfAStandard(texts)))
                && KeyChooser.areTokens(texts)
                && !KeyChooser.areMeasures(texts)
                && !SecretFields.isOne(field)
                && !Name.of(field.name()).title().equals("Key");
    }

    /** Whether no value repeats, where 0x10 and 16 count as one number. */
    private static boolean hasNoRepeats(Column field) {
        List<String> texts = field.texts();
        return field.distinct() == texts.size()
                && (!KeyChooser.areWhole(texts)
                        || texts.stream().map(KeyChooser::valueOf).distinct().count() == texts.size());
    }

    /** Whether such values differ by design, and not by chance, so that the next row will not repeat one. */
    private static boolean isSurelyCode(Column field, @Nullable String keyField) {
        boolean numbersAList = keyField != null && field.isFirst() && KeyChooser.areWhole(field.sample());
        return KeyChooser.isCalledCode(field) || KeyChooser.areOfAStandard(field.sample()) || numbersAList;
    }
}
