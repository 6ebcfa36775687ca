package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Amounts;
import dev.asconst.generator.internal.advice.Keys;
import dev.asconst.generator.internal.advice.SecretFields;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a list their keys. Rows are left out or made one only if no field tells them all apart. */
final class RowKeys {
    /** A repeat is an exception if there are so many rows for each, and no more repeats than a person would read. */
    private static final int ROWS_FOR_A_REPEAT = 50;

    private final Proposal proposal;
    private List<Node> rows;
    private List<Column> fields;

    RowKeys(List<Node> rows, Proposal proposal) {
        this.rows = rows;
        this.proposal = proposal;
        fields = Column.of(rows);
    }

    /** Returns null if no field can serve. */
    @Nullable
    Column choose() {
        if (fields.stream().noneMatch(Column::tellsRowsApart)) {
            Keys.ranked(fields).stream()
                    .filter(field -> field.texts().size() == rows.size()
                            && rows.size() - field.distinct() <= Math.min(Amounts.MANY, rows.size() / ROWS_FOR_A_REPEAT)
                            && Keys.areTokens(field.sample())
                            && !SecretFields.isOne(field))
                    .findFirst()
                    .ifPresent(this::dropRepeats);
        }
        return Keys.choose(fields, rows);
    }

    /** Where a code is given twice by exception, it costs less to drop the later row than to give up the code. */
    private void dropRepeats(Column key) {
        Map<String, Node> firsts = new LinkedHashMap<>();
        List<Line> lines = new ArrayList<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Node row : rows) {
            String code = Nodes.textOf(row.get(key.name()));
            Node first = firsts.putIfAbsent(code, row);
            if (first == null) {
                continue;
            }
            String field = fields.stream()
                    .filter(other -> other.isPlain() && !SecretFields.isOne(other))
                    .map(Column::name)
                    .filter(name -> !Nodes.textOf(row.get(name)).equals(Nodes.textOf(first.get(name))))
                    .findFirst()
                    .orElse(null);
            if (field == null) {
                return; // No filter tells the two apart, and $fields makes them one.
            }
            repeated.add(code);
            String text = Nodes.textOf(row.get(field));
            lines.add(Line.except(
                    key.name(),
                    Texts.yamlKey(code) + ", " + Texts.yamlKey(field) + ": "
                            + (text.isEmpty() ? "~" : Texts.yamlKey(text)),
                    "This drops 1 row, whose key an earlier row has."));
        }
        lines.forEach(proposal::add);
        proposal.note("Left out: " + Texts.count(lines.size(), "row") + " whose " + Texts.brief(key.name())
                + " an earlier row has: " + Texts.some(repeated) + ".");
        rows = List.copyOf(firsts.values());
        fields = Column.of(rows);
    }

    /** Returns the rows that are left, each with its key and with the fields that are kept. */
    List<Entry> keyBy(Column key) {
        proposal.add(Line.of(Directive.KEY, Texts.yamlKey(key.name()), reasonFor(key)));
        List<Node> keyed = rows.stream()
                .filter(row -> !Nodes.textOf(row.get(key.name())).isEmpty())
                .toList();
        if (keyed.size() < rows.size()) {
            String count = Texts.count(rows.size() - keyed.size(), "row");
            proposal.add(Line.except(key.name(), "~", "This drops " + count + " with no key."));
            proposal.note("Left out: " + count + " with no " + Texts.brief(key.name()) + ".");
        }
        List<String> kept = Keys.agreeing(key.name(), fields, keyed);
        List<String> lost = fields.stream()
                .map(Column::name)
                .filter(field -> !kept.contains(field))
                .toList();
        Map<String, Entry> byKey = new LinkedHashMap<>();
        for (Mapping row : Nodes.only(Mapping.class, keyed)) {
            Scalar cell = (Scalar) Objects.requireNonNull(row.get(key.name()));
            byKey.putIfAbsent(
                    cell.text(),
                    new Entry(
                            cell,
                            row.with(row.entries().stream()
                                    .filter(entry -> !lost.contains(entry.name()))
                                    .toList())));
        }
        if (byKey.size() < keyed.size()) {
            proposal.add(Line.of(
                    Directive.FIELDS, Line.list(kept), "The rows of one key agree in these, and so become one."));
            proposal.note(
                    "Left out: " + Texts.count(keyed.size() - byKey.size(), "row") + " with the key of an earlier row"
                            + (lost.isEmpty()
                                    ? ", and the same in all else."
                                    : ", and the fields in which they differ: " + Texts.some(lost) + "."));
        }
        return List.copyOf(byKey.values());
    }

    private String reasonFor(Column key) {
        if (!key.tellsRowsApart()) {
            return "No field differs in every row, and this one comes nearest to a code.";
        }
        List<String> others = Keys.ranked(fields).stream()
                .filter(field -> field != key && field.tellsRowsApart())
                .map(Column::name)
                .limit(2)
                .toList();
        return "It differs in every row"
                + (others.isEmpty() ? "." : ", and suits a key better than " + Texts.some(others) + ".");
    }
}
