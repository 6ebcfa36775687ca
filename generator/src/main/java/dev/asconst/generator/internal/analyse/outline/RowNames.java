package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.RowPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Gives each row of a table its name: from its key, or from the field that {@code $nameFrom} names. */
final class RowNames {
    private static final int MAX_LISTED = 10;

    private final BoundPath root;
    private final @Nullable LocatedText field;
    private final Problems problems;

    /** For each text, the rows that would be named after it. */
    private final Map<String, List<Label>> rows = new LinkedHashMap<>();

    /** The names in use, which a fix must not offer. */
    private final Set<String> taken = new HashSet<>();

    /** Whether the texts lie inside a field, where no filter reaches. */
    private boolean areInsideAField;

    RowNames(BoundPath root, @Nullable LocatedText field, Problems problems) {
        this.root = root;
        this.field = field;
        this.problems = problems;
    }

    BoundPath pathOf(Entry row, MemberSettings memberSettings) {
        BoundPath byKey = root.row(row.key(), row.name(), memberSettings);
        if (field == null) {
            return byKey;
        }
        if (byKey.label().chosen() != null) {
            taken.add(byKey.label().constant());
            return byKey;
        }
        Node cell = RowPaths.find(row.value(), field.text());
        if (!(cell instanceof Scalar text)
                || text.isNull()
                || Name.of(text.text()).isEmpty()) {
            Label label = byKey.label();
            problems.error(
                    (cell == null ? row.key() : cell).at(),
                    "this row has no text in " + Texts.quote(field.text()) + " from which $nameFrom could make a name",
                    label.renaming(label.name().isEmpty() ? "UNNAMED" : label.constant()));
            return byKey;
        }
        areInsideAField |= row.value().get(field.text()) == null;
        List<Label> alike = rows.computeIfAbsent(text.text(), first -> new ArrayList<>());
        alike.add(byKey.label());
        return alike.size() == 1 ? root.row(row.key(), text.text(), memberSettings) : byKey;
    }

    /** A registry often has many rows such as "Unassigned". One line drops them all, so each text is one error. */
    void reportRepeats() {
        List<String> repeated = rows.keySet().stream()
                .filter(text -> rows.getOrDefault(text, List.of()).size() > 1)
                .map(Texts::yamlKey)
                .toList();
        if (repeated.isEmpty()) {
            return;
        }
        rows.keySet().forEach(text -> taken.add(Name.of(text).constant()));
        boolean listsAll = repeated.size() <= MAX_LISTED;
        int repeatedRows = rows.values().stream()
                .mapToInt(List::size)
                .filter(size -> size > 1)
                .sum();
        rows.forEach((text, alike) -> {
            if (field != null && alike.size() > 1) {
                String fix = "to keep them, add $names: " + freeNames(text, alike);
                if (!areInsideAField) {
                    fix += "; to drop " + (listsAll ? repeatedRows : alike.size()) + " rows, add $except: {"
                            + Texts.yamlKey(field.text()) + ": "
                            + (listsAll ? repeated : List.of(Texts.yamlKey(text))) + "}";
                }
                problems.clash(
                        alike.get(1).at(),
                        alike.size() + " rows have " + Texts.quote(text) + " in " + Texts.quote(field.text())
                                + ", which $nameFrom makes their name",
                        alike.get(0).at(),
                        fix);
            }
        });
    }

    /** Entries of {@code $names} for the rows after the first. */
    private String freeNames(String text, List<Label> alike) {
        StringJoiner entries = new StringJoiner(", ", "{", alike.size() > MAX_LISTED + 1 ? "} and so on" : "}");
        String stem = Name.of(text).constant() + "_";
        int number = 2;
        for (Label row : alike.subList(1, Math.min(alike.size(), MAX_LISTED + 1))) {
            while (!taken.add(stem + number)) {
                number++;
            }
            entries.add(Texts.yamlKey(row.path()) + ": " + stem + number);
        }
        return entries.toString();
    }
}
