package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the rows of a registry that only fill its gaps, and the rows that are a header once more. */
final class Fillers {
    private static final Pattern WORD =
            Pattern.compile("(?i)[(\\[<]?(?:unassigned|unallocated|not assigned|not allocated|not "
                    + "used|unused|reserved|private use)(?:[)\\]>]|[ ,;:] ?(?:for|to|by|\\().*)?");
    private static final Pattern RANGE = Pattern.compile("(\\w{1,18}) ?(?:-|\\u2013|\\.\\.|to) ?(\\w{1,18})");

    private final Proposal proposal;
    private List<Entry> rows;

    /** A list's rows have any text as their keys. */
    private Fillers(List<Entry> rows, Proposal proposal) {
        this.rows = rows;
        this.proposal = proposal;
    }

    /** Returns the real rows. */
    static List<Entry> drop(List<Entry> all, boolean hasKeys, Map<Integer, Doubt> doubts, Proposal proposal) {
        Fillers fillers = new Fillers(all, proposal);
        fillers.dropHeaders(doubts);
        List<Cells> fields = Cells.of(fillers.rows.stream().map(Entry::value).toList());
        String codes = fields.stream()
                .filter(field -> (field.isFirst() || Keys.isCalledCode(field)) && hasRanges(field.texts()))
                .map(Cells::name)
                .findFirst()
                .orElse(null);
        boolean keysHaveRanges = hasKeys
                && fields.stream().noneMatch(field -> field.name().equals("key"))
                && hasRanges(all.stream().map(Entry::name).toList());
        boolean numbered = hasKeys
                ? !Naming.areReadable(all.stream().map(Entry::name).toList())
                : fields.stream()
                        .anyMatch(field -> (field.isFirst() || Keys.isCalledCode(field))
                                && field.isPlain()
                                && !Naming.areReadable(field.sample()));
        if (numbered) {
            fields.forEach(field -> fillers.dropWords(field, codes != null || keysHaveRanges));
        }
        // Ages and sizes come in ranges too, in tables that are short and have no fillers.
        boolean isRegistry = fillers.rows.size() < all.size()
                || all.size() >= 10
                || fields.stream().anyMatch(field -> field.name().equals(codes) && Keys.isCalledCode(field));
        if (isRegistry && (codes != null || keysHaveRanges)) {
            Function<Entry, String> code = row -> codes == null ? row.name() : Cells.textOf(row.value(), codes);
            fillers.drop(
                    codes == null ? "key" : codes,
                    code,
                    fillers.rows.stream().map(code).filter(Fillers::isRange).toList(),
                    "A range of numbers is not a member.");
        }
        if (!hasKeys) {
            fillers.suggestFooter();
        }
        return fillers.rows;
    }

    /** A total or a source below a table looks too much like a row to be dropped unasked. */
    private void suggestFooter() {
        List<Cells> last = Cells.of(List.of(rows.get(rows.size() - 1).value()));
        List<Cells> filled = last.stream().filter(Cells::isPlain).toList();
        if (rows.size() > 2 && !filled.isEmpty() && filled.size() < last.size()) {
            String text = filled.get(0).texts().get(0);
            if (text.matches("(?is)(grand )?total:?|sum|#.*|(source|note)s?:.*")
                    || (filled.size() == 1 && last.size() > 2 && text.contains(" "))) {
                proposal.add(Line.of(
                                "$except",
                                "{" + Texts.yamlKey(filled.get(0).name()) + ": " + Texts.yamlKey(text) + "}",
                                "Switch this on if the last row is a footer.")
                        .onlyIf(false));
                proposal.note("The last row, " + Texts.quote(text) + ", may be a footer. It is kept.");
            }
        }
    }

    private void dropHeaders(Map<Integer, Doubt> doubts) {
        for (Entry row : doubts.isEmpty() ? List.<Entry>of() : rows) {
            for (Entry cell : Cells.entriesOf(row.value())) {
                Doubt doubt = doubts.get(cell.value().offset());
                if (doubt != null && doubt.kind().endsWith(" header")) {
                    drop(
                            cell.name(),
                            each -> Cells.textOf(each.value(), cell.name()),
                            List.of(Cells.textOf(row.value(), cell.name())),
                            "It is another header.");
                }
            }
        }
    }

    /**
     * A seat may be reserved, and so may an order. A filler stands where the others have names, and comes with more.
     */
    private void dropWords(Cells field, boolean hasRanges) {
        List<String> fillers = field.texts().stream()
                .filter(text -> WORD.matcher(text).matches())
                .toList();
        if (fillers.isEmpty() || (!hasRanges && new HashSet<>(fillers).size() == fillers.size())) {
            return;
        }
        List<String> others = field.texts().stream()
                .filter(text -> !WORD.matcher(text).matches())
                .toList();
        boolean isRegistry = hasRanges
                || others.size() >= 8
                || fillers.stream().anyMatch(text -> text.matches("(?is).*(assigned|allocated).*"));
        if (isRegistry && others.size() >= 2 && new HashSet<>(others).size() * 10 >= others.size() * 8) {
            drop(
                    field.name(),
                    row -> Cells.textOf(row.value(), field.name()),
                    fillers,
                    "They only fill the registry's gaps.");
        }
    }

    private void drop(String field, Function<Entry, String> textOf, List<String> texts, String what) {
        Set<String> wanted = new HashSet<>(texts);
        List<Entry> left =
                rows.stream().filter(row -> !wanted.contains(textOf.apply(row))).toList();
        List<String> found =
                rows.stream().map(textOf).filter(wanted::contains).distinct().toList();
        if (!found.isEmpty() && !left.isEmpty()) {
            String count = Texts.count(rows.size() - left.size(), "row");
            proposal.add(Line.of(
                    "$except",
                    "{" + Texts.yamlKey(field) + ": " + Line.list(found) + "}",
                    "This drops " + count + ". " + what));
            proposal.note("Left out: " + count + " whose " + Texts.brief(field) + " is " + Texts.some(found) + ".");
            rows = left;
        }
    }

    private static boolean hasRanges(List<String> texts) {
        return texts.stream().allMatch(text -> Keys.isWhole(text) || isRange(text))
                && texts.stream().anyMatch(Fillers::isRange)
                && texts.stream().filter(Keys::isWhole).count() >= 2;
    }

    private static boolean isRange(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches()
                && Keys.isWhole(range.group(1))
                && Keys.isWhole(range.group(2))
                && Keys.valueOf(range.group(1)) < Keys.valueOf(range.group(2));
    }
}
