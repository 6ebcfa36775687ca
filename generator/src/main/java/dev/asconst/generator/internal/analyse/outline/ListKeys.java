package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.DirectivePlaces;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each item of a list its key: the item itself, or the field that {@code $key} names. */
final class ListKeys {
    private ListKeys() {}

    /** Returns null after reporting a list that has no keys at all. */
    static @Nullable List<Entry> entries(Sequence list, LoadedDefinition definition, Problems problems) {
        LocatedText field = definition.settings().structure().key();
        List<Mapping> rows = new ArrayList<>();
        for (Node item : list.items()) {
            if (item instanceof Mapping row) {
                rows.add(row);
            }
        }
        if (field == null && rows.size() * 2 > list.items().size()) {
            reportNoKey(list, rows, definition, problems);
            return null;
        }
        if (field != null && !list.items().isEmpty() && rows.stream().allMatch(row -> row.get(field.text()) == null)) {
            problems.error(
                    field.at(),
                    "no row has the field " + Texts.quote(field.text()),
                    rows.isEmpty() ? "remove $key" : Suggestions.fix(field.text(), fieldsOf(rows)) + otherHeader(rows));
            return null;
        }
        return field == null ? ofScalars(list, problems) : ofRows(list, field.text(), problems);
    }

    private static List<String> fieldsOf(List<Mapping> rows) {
        return Column.of(rows).stream().map(Column::name).toList();
    }

    /** The hint about {@code header} to add to a fix, if the rows are those of a CSV or TSV file. */
    private static String otherHeader(List<? extends Node> rows) {
        boolean hasHeader = rows.get(0).entries().stream()
                .anyMatch(cell -> cell.key().cellFormat().isTable());
        return hasHeader
                ? "; if the columns have the wrong names, give $from the option header, columns or format"
                : "";
    }

    private static void reportNoKey(Sequence list, List<Mapping> rows, LoadedDefinition definition, Problems problems) {
        DirectivePlaces places = definition.settings().places();
        String fix = "write $key with a field that differs in every row, among " + Texts.some(fieldsOf(rows))
                + "; or to keep the list as one value, write $shape: list"
                + (places.all().isEmpty() ? "; either way, put the list under $members:" : "");
        boolean hasFile = places.has(Directive.FROM);
        if (hasFile && definition.isFromData(list)) {
            fix += ". To have the whole definition written for you, run "
                    + definition.commands().init();
        }
        problems.error(
                hasFile ? places.at(Directive.FROM) : rows.get(0).at(),
                "a list of mappings needs $key to name its rows",
                fix);
    }

    private static List<Entry> ofScalars(Sequence list, Problems problems) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Node item : list.items()) {
            if (!(item instanceof Scalar key)) {
                problems.error(
                        item.at(),
                        "each item of this list becomes a member's key, so it must be a single value, but this is "
                                + item.describe(),
                        "put it in quotes if it is text; or to keep the whole list as one value, put it under a key, "
                                + "such as items:, or give its definition $shape: list");
                continue;
            }
            Entry earlier = entries.putIfAbsent(key.text(), new Entry(key, item));
            if (earlier != null) {
                problems.clash(
                        key.at(),
                        "the key " + Texts.quote(key.text()) + " is written twice",
                        earlier.key().at(),
                        "remove or rename one of them");
            }
        }
        return new ArrayList<>(entries.values());
    }

    /** One directive mends all the rows that lack a key, and one all that repeat it, so each is one error. */
    private static List<Entry> ofRows(Sequence list, String field, Problems problems) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Node> keyless = new ArrayList<>();
        List<Scalar> repeats = new ArrayList<>();
        for (Node item : list.items()) {
            Node cell = item.get(field);
            if (!(cell instanceof Scalar key) || (key.isNull() && key.text().isEmpty())) {
                keyless.add(cell == null ? item : cell);
            } else if (entries.putIfAbsent(key.text(), new Entry(key, item)) != null) {
                repeats.add(key);
            }
        }
        if (!keyless.isEmpty()) {
            problems.error(
                    keyless.get(0).at(),
                    "this row has no text in " + Texts.quote(field) + ", which $key makes its key"
                            + others(keyless, "nor do the rows"),
                    "give it one, choose another $key, or drop such rows with $except: {" + Texts.yamlKey(field)
                            + ": ~}" + otherHeader(keyless));
        }
        if (!repeats.isEmpty()) {
            Scalar first = repeats.get(0);
            problems.clash(
                    first.at(),
                    "the key " + Texts.quote(first.text()) + " is written twice" + others(repeats, "keys are repeated"),
                    Objects.requireNonNull(entries.get(first.text())).key().at(),
                    "choose another $key; or drop rows with $except; or merge them, "
                            + "by listing in $fields only the fields on which they agree");
        }
        return new ArrayList<>(entries.values());
    }

    private static String others(List<? extends Node> nodes, String what) {
        List<String> lines = nodes.stream()
                .skip(1)
                .map(node -> Integer.toString(node.at().line()))
                .toList();
        if (lines.isEmpty()) {
            return "";
        }
        return "; " + what + " on line" + (lines.size() == 1 ? " " : "s ") + Texts.some(lines);
    }
}
