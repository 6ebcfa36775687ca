package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.KeyChooser;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.advice.Thresholds;
import dev.asconst.generator.internal.read.csv.Headers;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Leaves out the rows that are no members: a second header, and those that only fill a registry's gaps. */
final class FillerRows {
    private static final Pattern WORD = Pattern.compile("(?i)[(\\[<]?(?:unassigned|unallocated|not assigned"
            + "|not allocated|not used|unused|reserved|private use)(?:[)\\]>]|[ ,;:] ?(?:for|to|by|\\().*)?");
    private static final Pattern RANGE = Pattern.compile("(\\w{1,18}) ?(?:-|\\u2013|\\.\\.|to) ?(\\w{1,18})");

    private final Proposal proposal;
    private List<Entry> rows;

    /** If the rows are a list's, their keys are not used. */
    FillerRows(List<Entry> rows, Proposal proposal) {
        this.rows = rows;
        this.proposal = proposal;
    }

    /** The rows that are left. */
    List<Entry> rows() {
        return rows;
    }

    /** Drops a table's first row if it is surely a second header. */
    void dropSecondHeader() {
        Node first = rows.get(0).value();
        List<List<Scalar>> cells = rows.stream()
                .map(row -> Nodes.only(Scalar.class, row.value().children()))
                .toList();
        List<Scalar> words =
                Headers.secondHeader(first.entries().stream().map(Entry::key).toList(), cells);
        if (words.isEmpty()) {
            return;
        }
        Scalar word = words.get(0);
        String field = first.keys().get(cells.get(0).indexOf(word));
        if (isSurelyHeader(first)) {
            drop(field, textIn(field), word.text()::equals, "It is another header, or gives units.");
        }
    }

    /** Whether a first row of words is a second header: it lacks a name, or repeats a column's name. */
    private static boolean isSurelyHeader(Node row) {
        String first = ((Scalar) row.children().get(0)).text();
        return !first.matches("(?is)(?!units?$).*[\\p{L}\\p{N}].*")
                || row.entries().stream()
                        .anyMatch(cell -> cell.name().equalsIgnoreCase(((Scalar) cell.value()).text()));
    }

    /** Drops the rows that only fill a registry's gaps. {@code hasKeys} is whether the rows are a mapping's. */
    void dropGaps(boolean hasKeys) {
        int before = rows.size();
        List<Column> fields = Column.of(Nodes.valuesOf(rows));
        Column numbers = fields.stream()
                .filter(field -> (field.isFirst() || KeyChooser.isCalledCode(field))
                        && field.isPlain()
                        && !Naming.areReadable(field.sample()))
                .findFirst()
                .orElse(null);
        String name = hasKeys || numbers == null ? "key" : numbers.name();
        Function<Entry, String> code = hasKeys ? Entry::name : textIn(name);
        List<String> codes =
                rows.stream().map(code).filter(text -> !text.isEmpty()).toList();
        if (Naming.areReadable(codes)) {
            return; // Only a numbered table is a registry.
        }
        boolean hasRanges = hasRanges(codes)
                && !(hasKeys && fields.stream().anyMatch(field -> field.name().equals("key")));
        for (Column field : fields) {
            if (hasFillers(field, hasRanges)) {
                drop(
                        field.name(),
                        textIn(field.name()),
                        WORD.asMatchPredicate(),
                        "They only fill the registry's gaps.");
            }
        }
        // Ages and sizes come in ranges too, in tables that are short and have no fillers.
        boolean isRegistry = rows.size() < before
                || before >= Thresholds.MANY
                || (numbers != null && KeyChooser.isCalledCode(numbers));
        if (hasRanges && isRegistry) {
            dropRanges(name, code);
        }
    }

    /** Drops the ranges if they have no other value. A range with a name, as in "31-33,Manufacturing", may be meant. */
    private void dropRanges(String field, Function<Entry, String> code) {
        List<Entry> ranges =
                rows.stream().filter(row -> isRange(code.apply(row))).toList();
        boolean areBlank = ranges.stream().allMatch(row -> row.value().children().stream()
                .allMatch(cell -> cell instanceof Scalar scalar && (scalar.isNull() || isRange(scalar.text()))));
        if (areBlank && ranges.stream().noneMatch(row -> row.value() instanceof Scalar text && !text.isNull())) {
            drop(field, code, FillerRows::isRange, "A range of numbers is not a member.");
        } else {
            String list = ProposalLine.list(ranges.stream().map(code).distinct().toList());
            proposal.guess(ProposalLine.except(field, list, "This $except drops the ranges, so each key is a number.")
                    .onlyIf(false));
        }
    }

    /**
     * "Reserved" can be a real value, so it marks a filler only in a field where the other rows have names of their
     * own, and only among ranges, or if it repeats in a long table. "Unassigned" need only repeat.
     */
    private static boolean hasFillers(Column field, boolean hasRanges) {
        List<String> fillers =
                field.texts().stream().filter(WORD.asMatchPredicate()).toList();
        if (fillers.isEmpty()) {
            return false;
        }
        List<String> others =
                field.texts().stream().filter(WORD.asMatchPredicate().negate()).toList();
        boolean repeats = new HashSet<>(fillers).size() < fillers.size();
        boolean isRegistry = field.rows() >= Thresholds.MANY
                || fillers.stream().anyMatch(text -> text.matches("(?is).*(assigned|allocated).*"));
        return (hasRanges || (repeats && isRegistry))
                && Thresholds.isNearlyAll(new HashSet<>(others).size(), others.size());
    }

    private static Function<Entry, String> textIn(String field) {
        return row -> Nodes.textOf(row.value().get(field));
    }

    private void drop(String field, Function<Entry, String> textOf, Predicate<String> isDropped, String why) {
        List<Entry> left =
                rows.stream().filter(row -> !isDropped.test(textOf.apply(row))).toList();
        List<String> found =
                rows.stream().map(textOf).filter(isDropped).distinct().toList();
        if (!found.isEmpty() && !left.isEmpty()) {
            String count = Texts.count(rows.size() - left.size(), "row");
            proposal.add(ProposalLine.except(field, ProposalLine.list(found), "This drops " + count + ". " + why));
            proposal.note(
                    "Left out: " + count + " whose " + Texts.brief(field) + " is " + Texts.some(found) + ". " + why);
            rows = left;
        }
    }

    private static boolean hasRanges(List<String> texts) {
        return texts.stream().allMatch(text -> KeyChooser.isWhole(text) || isRange(text))
                && texts.stream().anyMatch(FillerRows::isRange)
                && texts.stream().anyMatch(KeyChooser::isWhole);
    }

    private static boolean isRange(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches()
                && KeyChooser.isWhole(range.group(1))
                && KeyChooser.isWhole(range.group(2))
                && KeyChooser.valueOf(range.group(1)) < KeyChooser.valueOf(range.group(2));
    }
}
