package dev.asconst.generator.internal.advice;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a list their keys. Rows are left out or made one only if no field tells them all apart. */
final class RowKeys {
    private RowKeys() {}

    /** Returns null if no field can serve. */
    static @Nullable Cells choose(List<Cells> fields, List<Node> rows) {
        List<Cells> ranked = Keys.ranked(fields);
        Cells whole = ranked.stream().filter(Cells::tellsRowsApart).findFirst().orElse(null);
        if (whole != null) {
            return whole;
        }
        return ranked.stream()
                .filter(field -> Keys.areTokens(field.sample())
                        && field.texts().size() * 10 >= rows.size() * 8
                        && field.distinct() * 3 >= rows.size()
                        && agreeing(field, fields, rows).size() >= Math.min(2, fields.size()))
                .findFirst()
                .orElse(null);
    }

    /** Where a code is given twice by exception, it costs less to drop the later row than to give up the code. */
    static List<Entry> withoutRareRepeats(List<Entry> rows, List<Cells> fields, Proposal proposal) {
        Cells key = Keys.ranked(fields).stream()
                .filter(field -> field.texts().size() == rows.size()
                        && rows.size() - field.distinct() <= Math.min(5, rows.size() / 50)
                        && Keys.areTokens(field.sample()))
                .findFirst()
                .orElse(null);
        if (key == null) {
            return rows;
        }
        Map<String, Entry> firsts = new LinkedHashMap<>();
        List<Line> lines = new ArrayList<>();
        for (Entry row : rows) {
            String code = Cells.textOf(row.value(), key.name());
            Entry first = firsts.putIfAbsent(code, row);
            if (first != null) {
                String field = fields.stream()
                        .filter(Cells::isPlain)
                        .map(Cells::name)
                        .filter(name -> !Cells.textOf(row.value(), name).equals(Cells.textOf(first.value(), name)))
                        .findFirst()
                        .orElse(null);
                if (field == null) {
                    return rows;
                }
                lines.add(Line.of(
                        "$except",
                        "{" + Texts.yamlKey(key.name()) + ": " + Texts.yamlKey(code) + ", " + Texts.yamlKey(field)
                                + ": " + Texts.yamlKey(Cells.textOf(row.value(), field)) + "}",
                        "This drops 1 row, whose key an earlier row has."));
            }
        }
        lines.forEach(proposal::add);
        proposal.note("Left out: " + Texts.count(lines.size(), "row") + " whose " + Texts.brief(key.name())
                + " an earlier row has.");
        return List.copyOf(firsts.values());
    }

    /** The fields in which the rows of one key agree. */
    private static List<String> agreeing(Cells key, List<Cells> fields, List<Node> rows) {
        List<String> names = new ArrayList<>(fields.stream().map(Cells::name).toList());
        Map<String, Node> firsts = new HashMap<>();
        for (Node row : rows) {
            String text = Cells.textOf(row, key.name());
            if (!text.isEmpty()
                    && firsts.putIfAbsent(text, row) instanceof Mapping first
                    && row instanceof Mapping later) {
                names.removeIf(name -> !agree(first.get(name), later.get(name)));
            }
        }
        return names;
    }

    private static boolean agree(@Nullable Node a, @Nullable Node b) {
        return a == null || b == null ? (a == null || a.isNull()) && (b == null || b.isNull()) : a.agreesWith(b);
    }

    /** Returns the rows that are left, each with its key and with the fields that are kept. */
    static List<Entry> judge(Cells key, List<Cells> fields, List<Node> rows, Proposal proposal) {
        String name = Texts.yamlKey(key.name());
        List<String> others = Keys.ranked(fields).stream()
                .filter(field -> field != key && field.tellsRowsApart())
                .map(Cells::name)
                .limit(2)
                .toList();
        proposal.add(Line.of(
                "$key",
                name,
                key.tellsRowsApart()
                        ? "It differs in every row"
                                + (others.isEmpty() ? "." : ", and suits a key better than " + Texts.some(others) + ".")
                        : "No field differs in every row, and this one comes nearest to a code."));
        int keyless = (int) rows.stream()
                .filter(row -> Cells.textOf(row, key.name()).isEmpty())
                .count();
        if (keyless > 0) {
            proposal.add(Line.of(
                    "$except", "{" + name + ": ~}", "This drops " + Texts.count(keyless, "row") + " with no key."));
            proposal.note("Left out: " + Texts.count(keyless, "row") + " with no " + Texts.brief(key.name()) + ".");
        }
        List<String> kept = agreeing(key, fields, rows);
        Map<String, Entry> byKey = new LinkedHashMap<>();
        for (Node node : rows) {
            if (node instanceof Mapping row
                    && row.get(key.name()) instanceof Scalar cell
                    && !Cells.textOf(row, key.name()).isEmpty()) {
                byKey.putIfAbsent(
                        cell.text(),
                        new Entry(
                                cell,
                                kept.size() == fields.size()
                                        ? row
                                        : row.with(row.entries().stream()
                                                .filter(entry -> kept.contains(entry.name()))
                                                .toList())));
            }
        }
        int repeats = rows.size() - keyless - byKey.size();
        if (repeats > 0) {
            List<String> lost = fields.stream()
                    .map(Cells::name)
                    .filter(field -> !kept.contains(field))
                    .toList();
            proposal.add(Line.of("$fields", Line.list(kept), "The rows of one key agree in these, and so become one."));
            proposal.note("Left out: " + Texts.count(repeats, "row") + " with the key of an earlier row"
                    + (lost.isEmpty()
                            ? ", and the same in all else."
                            : ", and the fields in which they differ: " + Texts.some(lost) + "."));
        }
        if (kept.size() < fields.size()) {
            suggestFilter(key, fields, rows, kept, proposal);
        }
        return List.copyOf(byKey.values());
    }

    /** A field that few rows have, such as a date of withdrawal, may mark the very rows that disagree. */
    private static void suggestFilter(
            Cells key, List<Cells> fields, List<Node> rows, List<String> kept, Proposal proposal) {
        for (Cells mark : fields) {
            if (mark.isPlain() && mark.texts().size() * 2 < rows.size()) {
                List<String> gained = agreeing(
                                key,
                                fields,
                                rows.stream()
                                        .filter(row ->
                                                Cells.textOf(row, mark.name()).isEmpty())
                                        .toList())
                        .stream()
                        .filter(name -> !kept.contains(name) && !name.equals(mark.name()))
                        .toList();
                if (!gained.isEmpty()) {
                    proposal.add(Line.of(
                                    "$where",
                                    "{" + Texts.yamlKey(mark.name()) + ": ~}",
                                    "This drops " + Texts.count(mark.texts().size(), "row")
                                            + ", and $fields can then keep " + Texts.some(gained) + " too.")
                            .onlyIf(false));
                    return;
                }
            }
        }
    }
}
