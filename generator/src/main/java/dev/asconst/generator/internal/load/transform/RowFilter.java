package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.NearWords;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the rows that {@code $where} or {@code $except} matches, and refuses the parts that match none. */
final class RowFilter {
    private final Directive directive;

    /** The rows, and after them the lines that the reader has skipped, which a filter may name too. */
    private final List<Row> lines;

    private final int rows;
    private final Function<String, RowField> newField;
    private final BuildProperties properties;
    private final Problems problems;

    private final Map<String, RowField> fields = new HashMap<>();

    /** For each field that is asked about: the numbers of the lines that have each text. */
    private final Map<String, Map<String, List<Integer>>> indexes = new HashMap<>();

    RowFilter(
            Directive directive,
            List<Row> rows,
            List<Row> skipped,
            Function<String, RowField> newField,
            BuildProperties properties,
            Problems problems) {
        this.directive = directive;
        this.rows = rows.size();
        this.newField = newField;
        this.properties = properties;
        this.problems = problems;
        lines = new ArrayList<>(rows);
        lines.addAll(skipped);
    }

    /** The numbers of the rows to drop. If the build {@code lacksLayer}, the rows that match may be in that. */
    BitSet dropped(DataSettings.Filter filter, Location at, boolean lacksLayer) {
        int errors = problems.errorCount();
        BitSet dropped = new BitSet();
        List<List<DataSettings.Condition>> alternatives =
                filter.alternatives().stream().filter(each -> !each.isEmpty()).toList();
        alternatives.forEach(conditions -> dropped.or(matches(conditions, filter.varies(), lacksLayer)));
        if (directive == Directive.WHERE && !alternatives.isEmpty()) {
            dropped.flip(0, lines.size());
        }
        if (rows == 0 || problems.errorCount() > errors) {
            return new BitSet();
        }
        if (dropped.nextClearBit(0) >= rows) {
            problems.error(
                    at,
                    directive + " leaves none of the " + Texts.count(rows, "row"),
                    "check its values, which are compared as case-sensitive text");
        } else if (dropped.isEmpty() && !filter.varies() && !lacksLayer) {
            problems.warning(at, directive + " drops no row", "correct its values, or remove it");
        }
        return dropped;
    }

    private BitSet matches(List<DataSettings.Condition> conditions, boolean varies, boolean lacksLayer) {
        int errors = problems.errorCount();
        BitSet all = new BitSet();
        all.set(0, lines.size());
        for (DataSettings.Condition condition : conditions) {
            Map<String, List<Integer>> index = index(condition.field().text());
            BitSet meeting = new BitSet();
            for (LocatedText value : condition.values()) {
                List<Integer> found =
                        index.getOrDefault(field(condition.field().text()).comparable(value.text()), List.of());
                found.forEach(meeting::set);
                if (found.isEmpty() && rows > 0 && (!lacksLayer || isMisspelt(value.text(), index))) {
                    reportAbsent(condition.field().text(), value);
                }
            }
            all.and(meeting);
        }
        if (all.isEmpty() && problems.errorCount() == errors && !varies && !lacksLayer && rows > 0) {
            problems.error(
                    conditions.get(0).field().at(),
                    directive + " finds no row that meets all of these conditions at once",
                    "if any one of them is enough, write a list, like " + directive
                            + ": [{a: x}, {b: y}]; else remove them");
        }
        return all;
    }

    private static boolean isMisspelt(String value, Map<String, List<Integer>> index) {
        return new NearWords(index.keySet()).find(value, true) != null;
    }

    private void reportAbsent(String field, LocatedText value) {
        String message = directive + " finds no row whose " + Texts.brief(field) + " is "
                + (value.text().isEmpty() ? "empty" : Texts.quote(value.text()));
        problems.error(value.at(), "absent value", message, () -> {
            String nearest = value.text().isEmpty()
                    ? null
                    : Suggestions.nearest(value.text(), index(field).keySet());
            if (nearest == null || nearest.isEmpty()) {
                return "write the value as the data does, with ~ for an empty one; or remove it";
            }
            Row row = lines.get(index(field).getOrDefault(nearest, List.of()).get(0));
            if (Nodes.items(List.of(field(field).cellOf(row))).stream()
                    .anyMatch(cell -> properties.isFilled(cell.at()))) {
                properties.noteFilled(value.at());
            }
            return "did you mean " + Texts.brief(nearest) + "? Else remove this value";
        });
    }

    private RowField field(String name) {
        return fields.computeIfAbsent(name, newField);
    }

    private Map<String, List<Integer>> index(String field) {
        return indexes.computeIfAbsent(field, unused -> {
            Map<String, List<Integer>> index = new LinkedHashMap<>();
            for (int i = 0; i < lines.size(); i++) {
                for (String text : field(field).textsOf(lines.get(i))) {
                    index.computeIfAbsent(text, first -> new ArrayList<>(1)).add(i);
                }
            }
            return index;
        });
    }
}
