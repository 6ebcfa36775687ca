package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.RowPaths;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an override of what decides the members, their names or their lookups, before any row or field is dropped.
 */
final class FixedFieldCheck {
    private final ExpandedData base;
    private final Settings settings;
    private final Problems problems;
    private final List<Row> rows;
    private final Set<String> fields = new HashSet<>();
    private final Set<Location> droppedRows = new HashSet<>();

    /** Each field that must stay as it is, and a directive that reads it. */
    private final Map<String, Directive> guarded = new LinkedHashMap<>();

    FixedFieldCheck(ExpandedData base, List<Entry> dropped, Settings settings, Problems problems) {
        this.base = base;
        this.settings = settings;
        this.problems = problems;
        rows = Row.allIn(base.root(), settings.structure().key());
        rows.forEach(row -> row.fields().forEach(field -> fields.add(field.name())));
        // Another build may keep the rows that a filter with a placeholder drops.
        if (!base.dataSettings().where().varies()
                && !base.dataSettings().except().varies()) {
            dropped.forEach(row -> droppedRows.add(row.value().at()));
        }
        settings.api().literals().forEach(field -> guarded.put(field.text(), Directive.LITERALS));
        base.dataSettings().where().fields().forEach(field -> guarded.put(field, Directive.WHERE));
        base.dataSettings().except().fields().forEach(field -> guarded.put(field, Directive.EXCEPT));
        settings.api().lookups().forEach(field -> guarded.put(field.text(), Directive.LOOKUP));
        Optional.ofNullable(settings.structure().nameFrom())
                .map(path -> RowPaths.fieldOf(base.root().children(), path))
                .ifPresent(field -> guarded.put(field.text(), Directive.NAME_FROM));
        Optional.ofNullable(settings.structure().key()).ifPresent(field -> guarded.put(field.text(), Directive.KEY));
    }

    void check(ExpandedData environment) {
        checkFilter(
                Directive.WHERE,
                base.dataSettings().where(),
                environment.dataSettings().where());
        checkFilter(
                Directive.EXCEPT,
                base.dataSettings().except(),
                environment.dataSettings().except());
        if (environment.root().getClass() != base.root().getClass()) {
            problems.error(
                    environment.root().at(),
                    "the definition's data is a mapping, and this override is a list",
                    "write it as a mapping from the definition's keys to values");
            return;
        }
        int errors = problems.errorCount();
        List<Row> changed = Row.allIn(environment.root(), settings.structure().key());
        for (int i = 0; i < rows.size(); i++) {
            if (!Nodes.areSame(rows.get(i).node(), changed.get(i).node())) {
                checkRow(rows.get(i), changed.get(i));
            }
        }
        // A row whose key was changed would look like a new one too.
        if (problems.errorCount() == errors && (base.root() instanceof Sequence || settings.hasRowDirective())) {
            UnknownKeys.reportRows(
                    base.root(), environment.root(), settings.structure().key(), problems);
        }
    }

    private void checkFilter(Directive directive, DataSettings.Filter usual, DataSettings.Filter overridden) {
        if (!usual.equals(overridden)) {
            problems.error(
                    settings.places().at(directive),
                    "an override changes a value that this filter refers to, "
                            + "so the environments would have different rows",
                    "write the value here, or take it out of the overrides");
        }
    }

    private void checkRow(Row row, Row changed) {
        if (guarded.get("value") == Directive.LOOKUP && !fields.contains("value")) {
            checkGuarded("value", row.node(), changed.node());
        }
        for (Entry cell : changed.fields()) {
            Node usual = Objects.requireNonNullElse(row.get(cell.name()), Scalar.emptyAt(row.node()));
            if (guarded.containsKey(cell.name()) && fields.contains(cell.name())) {
                checkGuarded(cell.name(), usual, cell.value());
            } else if (!usual.at().equals(cell.value().at())) {
                checkKept(row, cell);
            }
        }
    }

    private void checkGuarded(String field, Node usual, Node changed) {
        Directive reader = guarded.get(field);
        // $literals has a constant for each cell that is not empty, whatever its value.
        Node culprit =
                reader == Directive.LITERALS && usual.isNull() == changed.isNull() ? null : firstChange(usual, changed);
        if (culprit != null) {
            problems.error(
                    culprit.at(),
                    "an override cannot change " + Texts.quote(field) + ", since " + reader
                            + " reads it, and every environment has the same members and lookups",
                    "remove this override; or keep what differs in a field of its own");
        }
    }

    private static @Nullable Node firstChange(Node usual, Node changed) {
        if (usual instanceof Mapping section && changed instanceof Mapping other) {
            for (Entry entry : other.entries()) {
                Node below = section.get(entry.name());
                Node culprit = below == null ? entry.key() : firstChange(below, entry.value());
                if (culprit != null) {
                    return culprit;
                }
            }
            return null;
        }
        boolean isSameText = usual instanceof Scalar a
                && changed instanceof Scalar b
                && a.text().equals(b.text())
                && a.isNull() == b.isNull();
        return isSameText || usual.agreesWith(changed) ? null : changed;
    }

    /** Checks the overrides of rows and fields that are dropped, which the later stages never see. */
    private void checkKept(Row row, Entry cell) {
        List<LocatedText> kept = settings.structure().fields();
        boolean isFieldDropped =
                !kept.isEmpty() && kept.stream().noneMatch(field -> field.text().equals(cell.name()));
        if (!isFieldDropped && !droppedRows.contains(row.node().at())) {
            return;
        }
        if (fields.contains(cell.name())) {
            problems.warning(
                    cell.key().at(),
                    "this override has no effect, since "
                            + (isFieldDropped ? "$fields drops its field" : "a filter drops its row"),
                    "remove it, or keep what it is for");
        } else {
            String prefix = row.key() == null ? "" : row.key().text() + ".";
            UnknownKeys.report(prefix, row.node(), Mapping.at(row.node(), List.of(cell)), true, problems);
        }
    }
}
