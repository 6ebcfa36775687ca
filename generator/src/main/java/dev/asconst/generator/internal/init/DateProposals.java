package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.load.directives.FromOption;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.DatePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the fields that hold dates. A file has one way to write them, and a guess between two is never made. */
final class DateProposals {
    private static final DatePattern ISO = Objects.requireNonNull(DatePattern.of("yyyy-MM-dd"));
    private static final List<DatePattern> USUAL =
            Stream.concat(Stream.of(ISO), DatePattern.usual().stream()).toList();

    private DateProposals() {}

    /** The patterns that read all these texts. Digits alone are taken for a number. */
    static List<DatePattern> patterns(List<String> texts) {
        if (texts.isEmpty() || KeyChooser.isWhole(texts.get(0))) {
            return List.of();
        }
        return USUAL.stream()
                .filter(pattern -> texts.stream().allMatch(text -> pattern.read(text) != null))
                .toList();
    }

    static void judge(List<Column> fields, Proposal proposal) {
        List<Column> dates = new ArrayList<>();
        List<DatePattern> shared = USUAL;
        for (Column field : fields) {
            List<DatePattern> fieldPatterns =
                    patterns(field.texts()).stream().filter(shared::contains).toList();
            // 1.2.10 is a version before it is a day.
            if (!fieldPatterns.isEmpty() && !Naming.wordsOf(field.name()).contains("version")) {
                dates.add(field);
                shared = fieldPatterns;
            }
        }
        if (dates.isEmpty()) {
            return;
        }
        DatePattern first = shared.get(0);
        List<String> texts =
                dates.stream().flatMap(field -> field.texts().stream()).toList();
        String doubt = doubtAbout(shared, texts);
        if (first != ISO) {
            List<String> readings = dates.stream()
                    .map(field -> field.texts().get(0) + " in " + Texts.quote(field.name()) + " as "
                            + first.read(field.texts().get(0)))
                    .toList();
            String reason = "This reads " + Texts.series(readings) + "." + doubt;
            proposal.guess(ProposalLine.option(FromOption.DATES, first.toString(), reason)
                    .onlyIf(doubt.isEmpty()));
        }
        for (Column field : dates) {
            String reason = "Every value is a date, such as " + field.texts().get(0) + "."
                    + (doubt.isEmpty() ? "" : " Switch this on together with dates.");
            proposal.add(ProposalLine.type(field.name(), "date", reason).onlyIf(doubt.isEmpty()));
        }
    }

    /** Why the first pattern may be wrong, or "". */
    private static String doubtAbout(List<DatePattern> patterns, List<String> texts) {
        DatePattern first = patterns.get(0);
        for (DatePattern other : patterns.subList(1, patterns.size())) {
            if (texts.stream().anyMatch(text -> !Objects.equals(other.read(text), first.read(text)))) {
                return " It could also be " + other + ".";
            }
        }
        return first.lacksCentury() ? " The years have no century." : "";
    }
}
