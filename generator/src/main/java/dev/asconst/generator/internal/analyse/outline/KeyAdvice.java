package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.advice.Keys;
import dev.asconst.generator.internal.advice.Naming;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;

/** Cures for a list of rows whose keys are missing or repeated. */
final class KeyAdvice {

    private KeyAdvice() {}

    /** {@code isDocument} if the list is a whole file, which has no room for a directive. */
    static String chooseKey(List<Mapping> rows, boolean isDocument) {
        String where = isDocument ? ", with the list under $members: or in a $from file" : "";
        List<Column> fields = Column.of(rows);
        List<Column> ranked = Keys.ranked(fields);
        if (ranked.isEmpty()) {
            return "add a field for $key; or put the list under a key, such as items:; or write $shape: list" + where;
        }
        List<Column> fit = ranked.stream().filter(Column::tellsRowsApart).toList();
        Column key = fit.isEmpty() ? ranked.get(0) : fit.get(0);
        Column names = Naming.insteadOf(key, fields);
        String cure = "write $key: " + Texts.yamlKey(Texts.brief(key.name()))
                + (names == null ? "" : " and $nameFrom: " + Texts.yamlKey(Texts.brief(names.name())))
                + where;
        return fit.isEmpty()
                ? cure
                        + "; no field is unique to each row, so also use $fields to merge the rows that share a key, "
                        + "or $except to drop them; or keep the whole list as one value, with $shape: list"
                : cure + "; the fields that could serve are "
                        + Texts.some(fit.stream().map(Column::name).toList());
    }

    static String correctKey(List<Mapping> rows, String wrong) {
        String nearest = Suggestions.nearest(
                wrong, Column.of(rows).stream().map(Column::name).toList());
        return nearest == null ? chooseKey(rows, false) : "did you mean $key: " + Texts.yamlKey(nearest) + "?";
    }

    static String mendRepeats(List<Mapping> rows, String keyField) {
        List<String> agreeing = Keys.agreeing(keyField, Column.of(rows), rows);
        return "rename one of them; or merge such rows, by keeping only the fields that they agree on: $fields: "
                + agreeing.stream().map(Texts::yamlKey).toList() + "; or drop rows with $except or $where";
    }
}
