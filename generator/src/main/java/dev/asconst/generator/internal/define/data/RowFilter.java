package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.FieldNames;
import dev.asconst.generator.internal.node.DatePattern;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the rows that {@code $where} or {@code $except} matches, and warns of the parts that match none. */
final class RowFilter {
    private final Directive directive;
    private final List<Row> rows;
    private final FieldNames fields;
    private final BuildProperties properties;
    private final Problems problems;

    /** For each field that is asked about: the numbers of the rows that have each text. */
    private final Map<String, Map<String, List<Integer>>> indexes = new HashMap<>();

    private boolean hasWarned;

    RowFilter(Directive directive, List<Row> rows, FieldNames fields, BuildProperties properties, Problems problems) {
        this.directive = directive;
        this.rows = rows;
        this.fields = fields;
        this.properties = properties;
        this.problems = problems;
    }

    /** The numbers of the rows to drop. */
    BitSet dropped(DataSettings.Filter filter, Place at) {
        BitSet dropped = new BitSet();
        List<List<DataSettings.Condition>> alternatives =
                filter.alternatives().stream().filter(each -> !each.isEmpty()).toList();
        alternatives.forEach(conditions -> dropped.or(matches(conditions, filter.varies())));
        if (directive == Directive.WHERE && !alternatives.isEmpty()) {
            dropped.flip(0, rows.size());
        }
        if (rows.isEmpty()) {
            return dropped;
        }
        if (dropped.cardinality() == rows.size()) {
            problems.error(
                    at,
                    directive + " leaves none of the " + Texts.count(rows.size(), "row"),
                    "check its values, which are compared as case-sensitive text");
        } else if (dropped.isEmpty() && !hasWarned && !filter.varies()) {
            problems.warning(at, directive + " drops no row", "correct its values, or remove it");
        }
        return dropped;
    }

    private BitSet matches(List<DataSettings.Condition> conditions, boolean varies) {
        BitSet all = new BitSet();
        all.set(0, rows.size());
        boolean hasAbsentValue = false;
        for (DataSettings.Condition condition : conditions) {
            BitSet meeting = new BitSet();
            for (LocatedText value : condition.values()) {
                List<Integer> found = index(condition.field().text()).getOrDefault(value.text(), List.of());
                found.forEach(meeting::set);
                if (found.isEmpty()) {
                    hasAbsentValue = true;
                    warnOfAbsent(condition.field().text(), value);
                }
            }
            all.and(meeting);
        }
        if (all.isEmpty() && !hasAbsentValue && !varies && !rows.isEmpty()) {
            hasWarned = true;
            problems.warning(
                    conditions.get(0).field().at(),
                    directive + " finds no row that meets all of these conditions at once",
                    "if any one of them is enough, write a list, like " + directive
                            + ": [{a: x}, {b: y}]; else remove them");
        }
        return all;
    }

    private void warnOfAbsent(String field, LocatedText value) {
        hasWarned = true;
        String message = directive + " finds no row whose " + Texts.brief(field) + " is "
                + (value.text().isEmpty() ? "empty" : Texts.quote(value.text()));
        problems.warning(value.at(), "absent value", message, () -> {
            String spelt = spelling(field, value.text());
            if (spelt != null) {
                return spelt;
            }
            String nearest = value.text().isEmpty()
                    ? null
                    : Suggestions.nearest(value.text(), index(field).keySet());
            if (nearest == null || nearest.isEmpty()) {
                return "remove this value";
            }
            if (scalars(cell(
                            rows.get(index(field)
                                    .getOrDefault(nearest, List.of())
                                    .get(0)),
                            field))
                    .stream()
                    .anyMatch(cell -> properties.isFilled(cell.at()))) {
                properties.noteFilled(value.at());
            }
            return "did you mean " + Texts.brief(nearest) + "? Else remove this value";
        });
    }

    /** The cure for a value that the options of $from read otherwise, or null. */
    private @Nullable String spelling(String field, String value) {
        for (Row row : rows) {
            for (Scalar cell : scalars(cell(row, field))) {
                if (cell.isNull() && cell.notation().empty().contains(value)) {
                    return "write ~ in its place, since the option empty has made such cells empty";
                }
                DatePattern dates = cell.notation().dates();
                if (dates != null
                        && value.matches("[0-9-]{10}")
                        && value.equals(String.valueOf(dates.read(cell.text())))) {
                    return "write it as the file does: " + Texts.yamlKey(cell.text());
                }
            }
            if (row.get(field) instanceof Scalar cell
                    && !cell.isNull()
                    && cell.notation().dates() == null
                    && !cell.notation().empty().contains(value)) {
                break;
            }
        }
        return null;
    }

    private Map<String, List<Integer>> index(String field) {
        return indexes.computeIfAbsent(field, unused -> {
            Map<String, List<Integer>> index = new LinkedHashMap<>();
            for (int i = 0; i < rows.size(); i++) {
                for (Scalar cell : scalars(cell(rows.get(i), field))) {
                    index.computeIfAbsent(cell.isNull() ? "" : cell.text(), text -> new ArrayList<>(1))
                            .add(i);
                }
            }
            return index;
        });
    }

    private Node cell(Row row, String field) {
        // A single value among the rows has no field that could take the word key.
        boolean isKey = fields.of(directive, field) == FieldNames.Meaning.KEY
                || (row.isStray() && field.equals(FieldNames.KEY));
        Node cell = isKey ? row.key() : row.get(field);
        return cell == null ? Scalar.emptyAt(row.node()) : cell;
    }

    /** A list has each of its items, and an empty one is empty. */
    private static List<Scalar> scalars(Node cell) {
        if (cell instanceof Sequence list && !list.items().isEmpty()) {
            return list.items().stream().flatMap(item -> scalars(item).stream()).toList();
        }
        if (cell instanceof Mapping) {
            return List.of();
        }
        return List.of(cell instanceof Scalar scalar ? scalar : Scalar.emptyAt(cell));
    }
}
