package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.DatePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the fields that hold dates. A file has one way to write them, and a guess between two is never made. */
final class Dates {
    private static final DatePattern ISO = Objects.requireNonNull(DatePattern.of("yyyy-MM-dd"));
    private static final List<DatePattern> USUAL =
            Stream.concat(Stream.of(ISO), DatePattern.usual().stream()).toList();

    private Dates() {}

    /** The patterns that read all these texts. Digits alone are taken for a number. */
    static List<DatePattern> patterns(List<String> texts) {
        return texts.isEmpty() || Keys.isWhole(texts.get(0))
                ? List.of()
                : USUAL.stream().filter(pattern -> readsAll(pattern, texts)).toList();
    }

    private static boolean readsAll(DatePattern pattern, List<String> texts) {
        return texts.stream().allMatch(text -> pattern.read(text) != null);
    }

    static void judge(List<Cells> fields, Proposal proposal) {
        List<Cells> dates = new ArrayList<>();
        List<DatePattern> shared = USUAL;
        for (Cells field : fields) {
            List<DatePattern> own =
                    patterns(field.texts()).stream().filter(shared::contains).toList();
            // 1.2.10 is a version before it is a day.
            if (!own.isEmpty() && !Cells.wordsOf(field.name()).contains("version")) {
                dates.add(field);
                shared = own;
            }
        }
        if (dates.isEmpty()) {
            return;
        }
        DatePattern first = shared.get(0);
        List<String> texts =
                dates.stream().flatMap(field -> field.texts().stream()).toList();
        DatePattern other = shared.stream()
                .skip(1)
                .filter(pattern ->
                        texts.stream().anyMatch(text -> !Objects.equals(pattern.read(text), first.read(text))))
                .findFirst()
                .orElse(null);
        boolean isSure = other == null && !first.lacksCentury();
        if (first != ISO) {
            String doubt =
                    other != null ? " It could also be " + other + "." : isSure ? "" : " The years have no century.";
            proposal.add(Line.entry(
                            "$from",
                            "dates",
                            first.toString(),
                            "This reads " + texts.get(0) + " as " + first.read(texts.get(0)) + "." + doubt)
                    .onlyIf(isSure));
        }
        for (Cells field : dates) {
            proposal.add(Line.type(
                            field.name(),
                            "date",
                            "Every value is a date, such as " + field.texts().get(0) + "."
                                    + (isSure ? "" : " Switch this on together with dates."))
                    .onlyIf(isSure));
        }
    }
}
