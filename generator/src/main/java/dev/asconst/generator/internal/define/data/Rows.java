package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.FieldNames;
import dev.asconst.generator.internal.define.directives.FieldNames.Meaning;
import dev.asconst.generator.internal.define.directives.HeaderAdvice;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table's rows on their way through {@code $where}, {@code $except}, {@code $fields} and {@code $defaults}. */
final class Rows {
    /** {@code key} is null in a list. */
    private record Row(@Nullable Scalar key, Node node) {
        List<Entry> fields() {
            return node instanceof Mapping mapping ? mapping.entries() : List.of();
        }

        @Nullable
        Node get(String field) {
            return node instanceof Mapping mapping ? mapping.get(field) : null;
        }
    }

    private final Node root;
    private final FileDoubts doubts;
    private final Problems problems;
    private final FieldNames fields;
    private final @Nullable LocatedText keyField;
    private List<Row> rows = new ArrayList<>();

    Rows(Node root, Settings.Structure structure, FileDoubts doubts, Problems problems) {
        this.root = root;
        this.doubts = doubts;
        this.problems = problems;
        if (root instanceof Sequence list) {
            list.items().forEach(item -> rows.add(new Row(null, item)));
        } else {
            ((Mapping) root).entries().forEach(entry -> rows.add(new Row(entry.key(), entry.value())));
        }
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(row -> row.fields().forEach(field -> names.add(field.name())));
        fields = new FieldNames(names, structure);
        keyField = structure.key();
    }

    /** Whether the data is rows at all. If not, that is reported at a directive that needs them. */
    boolean areRows(Directive directive, Place at) {
        for (Row row : rows) {
            if (!(row.node() instanceof Mapping) && !row.node().isNull()) {
                problems.clash(
                        at,
                        directive + " is for rows, which are mappings of fields, and the data has "
                                + row.node().describe(),
                        row.node().at(),
                        "remove it, or reach the table with $select");
                return false;
            }
        }
        return true;
    }

    /** Keeps the rows that meet every condition, or else those that do not. */
    void filter(Directive directive, Place at, List<DataSettings.Condition> conditions, boolean keep) {
        Predicate<Row> meets = row -> true;
        for (DataSettings.Condition condition : conditions) {
            String field = condition.field().text();
            Meaning meaning = require(directive, condition.field());
            if (meaning == Meaning.NOTHING) {
                return;
            }
            if (meaning == Meaning.KEY && root instanceof Sequence && keyField == null) {
                return; // Rows with no $key are reported later.
            }
            Function<Row, List<String>> texts = row -> texts(meaning == Meaning.KEY ? keyOf(row) : row.get(field));
            warnOfAbsentValues(
                    directive,
                    condition,
                    rows.stream()
                            .flatMap(row -> texts.apply(row).stream())
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
            Set<String> wanted =
                    condition.values().stream().map(LocatedText::text).collect(Collectors.toSet());
            meets = meets.and(row -> texts.apply(row).stream().anyMatch(wanted::contains));
        }
        List<Row> left = conditions.isEmpty()
                ? rows
                : rows.stream().filter(keep ? meets : meets.negate()).toList();
        if (left.isEmpty() && !rows.isEmpty()) {
            problems.error(
                    at,
                    directive + " leaves none of the " + Texts.count(rows.size(), "row"),
                    "check its values, which are compared as text, in their letter case");
        }
        rows = left;
    }

    private @Nullable Node keyOf(Row row) {
        return row.key() != null || keyField == null ? row.key() : row.get(keyField.text());
    }

    private void warnOfAbsentValues(Directive directive, DataSettings.Condition condition, Set<String> present) {
        for (LocatedText value : condition.values()) {
            if (!present.contains(value.text())) {
                String nearest = value.text().isEmpty() ? null : Suggestions.nearest(value.text(), present);
                problems.warning(
                        value.at(),
                        directive + " finds no row whose "
                                + Texts.brief(condition.field().text()) + " is "
                                + (value.text().isEmpty() ? "empty" : Texts.quote(value.text())),
                        nearest == null || nearest.isEmpty()
                                ? "remove this value"
                                : "did you mean " + Texts.brief(nearest) + "? Else remove this value");
            }
        }
    }

    /** A list has each of its items. */
    private static List<String> texts(@Nullable Node cell) {
        if (cell instanceof Sequence list && !list.items().isEmpty()) {
            return list.items().stream().flatMap(item -> texts(item).stream()).toList();
        }
        return cell instanceof Mapping
                ? List.of()
                : List.of(cell instanceof Scalar scalar && !scalar.isNull() ? scalar.text() : "");
    }

    /** Keeps these fields. Those that the later directives {@code need} must be among them. */
    void keepFields(List<LocatedText> kept, Map<LocatedText, Directive> need) {
        Set<String> names = new LinkedHashSet<>();
        for (LocatedText field : kept) {
            if (exists(Directive.FIELDS, field) && !names.add(field.text())) {
                problems.error(field.at(), "$fields has " + Texts.quote(field.text()) + " twice", "remove one of them");
            }
        }
        need.forEach((field, directive) -> {
            if (fields.of(directive, field.text()) == Meaning.FIELD && !names.contains(field.text())) {
                problems.error(
                        field.at(),
                        directive + " needs the field " + Texts.quote(field.text()) + ", which $fields drops",
                        "add " + Texts.yamlKey(field.text()) + " to $fields");
            }
        });
        Set<Object> seen = new HashSet<>();
        List<Row> narrow = new ArrayList<>();
        for (Row row : rows) {
            Map<String, Entry> byName = new HashMap<>();
            row.fields().forEach(field -> byName.put(field.name(), field));
            Row cut = row.node().isNull()
                    ? row
                    : with(
                            row,
                            names.stream()
                                    .map(byName::get)
                                    .filter(Objects::nonNull)
                                    .toList());
            if (row.key() != null || seen.add(content(cut.node()))) {
                narrow.add(cut);
            }
        }
        rows = narrow;
    }

    /** An object that is equal for equal data, in which an empty field is an absent one. */
    private static Object content(Node node) {
        if (node instanceof Mapping mapping) {
            Map<String, Object> fields = new HashMap<>();
            mapping.entries().stream()
                    .filter(field -> !field.value().isNull())
                    .forEach(field -> fields.put(field.name(), content(field.value())));
            return fields;
        }
        return node instanceof Sequence list
                ? list.items().stream().map(Rows::content).toList()
                : node.isNull() ? Map.of() : ((Scalar) node).text();
    }

    void fill(Entry fallback) {
        if (exists(Directive.DEFAULTS, fallback.key().located())) {
            rows = rows.stream().map(row -> filled(row, fallback)).toList();
        }
    }

    private Row filled(Row row, Entry fallback) {
        Node cell = row.get(fallback.name());
        if (cell != null && !cell.isNull()) {
            return row;
        }
        List<Entry> entries = new ArrayList<>(row.fields());
        if (cell == null) {
            entries.add(fallback);
        } else {
            Doubt doubt = doubts.about(cell);
            if (doubt != null) {
                problems.doubt(doubt); // The default would hide that this cell was not meant to be empty.
            }
            Node value = fallback.value().withNotes(cell.notes());
            entries.replaceAll(entry -> entry.name().equals(fallback.name()) ? new Entry(entry.key(), value) : entry);
        }
        return with(row, entries);
    }

    private Row with(Row row, List<Entry> entries) {
        return new Row(row.key(), Mapping.at(row.node(), entries));
    }

    /** Whether a directive names a field. If not, that is reported. */
    boolean exists(Directive directive, LocatedText field) {
        return require(directive, field) == Meaning.FIELD;
    }

    private Meaning require(Directive directive, LocatedText field) {
        String cure =
                fields.of(directive, field.text()) == Meaning.NOTHING ? HeaderAdvice.cure(root, field.text()) : null;
        if (cure == null) {
            return fields.require(directive, field, "row", problems);
        }
        problems.error(field.at(), FieldNames.noField(directive, field, "row"), cure);
        return Meaning.NOTHING;
    }

    Node toNode() {
        return root instanceof Mapping mapping
                ? mapping.with(rows.stream()
                        .map(row -> new Entry(Objects.requireNonNull(row.key()), row.node()))
                        .toList())
                : ((Sequence) root).with(rows.stream().map(Row::node).toList());
    }
}
