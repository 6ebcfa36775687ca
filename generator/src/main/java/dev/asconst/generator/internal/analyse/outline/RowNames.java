package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each row of a table its name: from its key, or from the field that {@code $nameFrom} names. */
final class RowNames {
    private static final int MOST_LISTED = 10;

    private final BoundPath root;
    private final @Nullable LocatedText field;
    private final Problems problems;

    /** For each text, the rows that would be named after it. */
    private final Map<String, List<Label>> rows = new LinkedHashMap<>();

    RowNames(BoundPath root, @Nullable LocatedText field, Problems problems) {
        this.root = root;
        this.field = field;
        this.problems = problems;
    }

    BoundPath pathOf(Entry row, MemberSettings own) {
        BoundPath byKey = root.row(row.key(), row.name(), own);
        if (field == null || byKey.label().chosen() != null) {
            return byKey;
        }
        Node cell = row.value() instanceof Mapping fields ? fields.get(field.text()) : null;
        if (!(cell instanceof Scalar text)
                || text.isNull()
                || Name.of(text.text()).isEmpty()) {
            problems.error(
                    (cell == null ? row.key() : cell).at(),
                    "this row has no text in " + Texts.quote(field.text()) + " from which $nameFrom could make a name",
                    byKey.label()
                            .renaming(
                                    byKey.label().name().isEmpty()
                                            ? "UNNAMED"
                                            : byKey.label().constant()));
            return byKey;
        }
        List<Label> alike = rows.computeIfAbsent(text.text(), first -> new ArrayList<>());
        alike.add(byKey.label());
        return alike.size() == 1 ? root.row(row.key(), text.text(), own) : byKey;
    }

    /** A registry often has many rows such as "Unassigned". One line drops them all, so each text is one error. */
    void reportRepeats() {
        List<String> repeated = rows.keySet().stream()
                .filter(text -> rows.getOrDefault(text, List.of()).size() > 1)
                .map(Texts::yamlKey)
                .toList();
        rows.forEach((text, alike) -> {
            if (field != null && alike.size() > 1) {
                problems.clash(
                        alike.get(1).at(),
                        alike.size() + " rows have " + Texts.quote(text) + " in " + Texts.quote(field.text())
                                + ", which $nameFrom makes their name",
                        alike.get(0).at(),
                        "drop them with $except: {" + Texts.yamlKey(field.text()) + ": "
                                + (repeated.size() > MOST_LISTED ? List.of(Texts.yamlKey(text)) : repeated) + "}; or "
                                + alike.get(1).renaming(Name.of(text).constant() + "_2"));
            }
        });
    }
}
