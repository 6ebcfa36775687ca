package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.FieldNames;
import dev.asconst.generator.internal.load.directives.FieldNames.Meaning;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Column;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import dev.asconst.generator.internal.tree.RowPaths;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's rows on their way through {@code $where}, {@code $except}, {@code $fields} and {@code $defaults}. */
final class Rows {

    private final Node root;
    private final Settings.Structure structure;
    private final Layers layers;
    private final BuildProperties properties;
    private final Problems problems;
    private final FieldNames fields;
    private final @Nullable LocatedText keyField;

    private final DroppedOwnRowCheck droppedRowCheck;
    private final List<Row> dropped = new ArrayList<>();
    private List<Row> rows;

    Rows(
            Node root,
            Settings.Structure structure,
            Layers layers,
            DroppedOwnRowCheck droppedRowCheck,
            BuildProperties properties,
            Problems problems) {
        this.droppedRowCheck = droppedRowCheck;
        keyField = structure.key();

        this.properties = properties;
        this.root = root;
        this.structure = structure;
        this.layers = layers;
        this.problems = problems;
        rows = Row.allIn(root, keyField);
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(row -> row.fields().forEach(field -> names.add(field.name())));
        fields = new FieldNames(names, structure);
    }

    /** Whether other values, such as a version, stand among the rows of a mapping. */
    boolean hasStrays() {
        return root instanceof Mapping
                && rows.stream().anyMatch(Row::isStray)
                && rows.stream().anyMatch(row -> row.node() instanceof Mapping);
    }

    /** Whether the data is rows at all. If not, that is reported at a directive that needs them. */
    boolean areRows(Directive directive, Location at) {
        for (Row row : rows) {
            if (row.isStray()) {
                Scalar key = row.key();
                String fix = "remove it, or point to the table with $select";
                if (key != null && hasStrays()) {
                    fix = "leave that value out, with $except: {key: " + Texts.yamlKey(key.text()) + "}; or " + fix;
                }
                problems.clash(
                        at,
                        directive + " works only on rows, which are mappings of fields, but the data has "
                                + row.node().describe(),
                        row.node().at(),
                        fix);
                return false;
            }
        }
        return true;
    }

    /** Applies {@code $where} or {@code $except}. */
    void filter(Directive directive, Location at, DataSettings.Filter filter) {
        for (DataSettings.Condition condition :
                filter.alternatives().stream().flatMap(List::stream).toList()) {
            Meaning meaning = require(directive, condition.field());
            boolean lacksKeys = meaning == Meaning.KEY && root instanceof Sequence && keyField == null;
            if (lacksKeys && structure.keepsList()) {
                problems.error(
                        condition.field().at(),
                        directive + " asks for a row's key, and under $shape: list the rows have none",
                        "name a field in its place");
            }
            if (meaning == Meaning.NOTHING || lacksKeys) {
                return; // A table with no $key is reported later.
            }
        }
        List<Row> skipped =
                layers.skippedRows().stream().map(row -> Row.of(row, keyField)).toList();
        Function<String, RowField> field = name -> new RowField(
                name, fields.of(directive, name) == Meaning.KEY, rows, List.of(), structure, layers.definitionFile());
        BitSet gone = new RowFilter(directive, rows, skipped, field, properties, problems)
                .dropped(filter, at, layers.firstAbsent() >= 0);
        List<Row> left = new ArrayList<>();
        Set<String> keysLeft = new HashSet<>();
        int droppedBefore = dropped.size();
        for (int i = 0; i < rows.size(); i++) {
            if (gone.get(i)) {
                dropped.add(rows.get(i));
            } else {
                left.add(rows.get(i));
                keysLeft.add(Nodes.textOf(rows.get(i).key()));
            }
        }
        for (Row row : dropped.subList(droppedBefore, dropped.size())) {
            // A layer reaches every row that has its key, so it has had an effect if one of them is left.
            if (row.key() == null || !keysLeft.contains(Nodes.textOf(row.key()))) {
                droppedRowCheck.checkDropped(row, directive, filter);
            }
        }
        rows = left;
    }

    /** The rows that were dropped, each with its key, which is empty if it has none. */
    List<Entry> dropped() {
        return dropped.stream()
                .map(row -> new Entry(Objects.requireNonNullElse(row.key(), Scalar.emptyAt(row.node())), row.node()))
                .toList();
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
                    : row.with(names.stream()
                            .map(byName::get)
                            .filter(Objects::nonNull)
                            .toList());
            droppedRowCheck.checkFields(row, names);
            if (root instanceof Mapping || structure.keepsList() || seen.add(content(cut.node()))) {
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
        if (node instanceof Sequence list) {
            return list.items().stream().map(Rows::content).toList();
        }
        return node.isNull() ? Map.of() : ((Scalar) node).text();
    }

    void fill(Entry fallback) {
        if (exists(Directive.DEFAULTS, fallback.key().located())) {
            RowField field = new RowField(
                    fallback.name(), false, rows, List.of(fallback.value()), structure, layers.definitionFile());
            rows = rows.stream()
                    .map(row -> field.valueOf(row).isNull() ? filled(row, fallback) : row)
                    .toList();
        }
    }

    private Row filled(Row row, Entry fallback) {
        Node cell = row.get(fallback.name());

        List<Entry> entries = new ArrayList<>(row.fields());
        if (cell == null) {
            entries.add(fallback);
        } else {
            // The cell keeps its finding, since the default would hide that it was not meant to be empty.
            Node value = fallback.value()
                    .withMetadata(cell.metadata().forCopyOf(fallback.value().metadata()));
            entries.replaceAll(entry -> entry.name().equals(fallback.name()) ? new Entry(entry.key(), value) : entry);
        }
        return row.with(entries);
    }

    /** Whether a directive names a field. If not, that is reported. */
    boolean exists(Directive directive, LocatedText field) {
        return require(directive, field) == Meaning.FIELD;
    }

    /** Reports a {@code $nameFrom} that names no field. Its choices include the single values inside a field. */
    void checkNameField(LocatedText field) {
        boolean isMissing = fields.of(Directive.NAME_FROM, field.text()) == Meaning.NOTHING;
        List<Column> inner = isMissing ? RowPaths.innerColumns(root.children()) : List.of();
        if (inner.isEmpty()) {
            require(Directive.NAME_FROM, field);
            return;
        }
        List<String> choices = Stream.concat(Column.of(root.children()).stream(), inner.stream())
                .filter(Column::isPlain)
                .map(Column::name)
                .toList();
        problems.unknown(field.at(), FieldNames.noField(Directive.NAME_FROM, field, "row"), field.text(), choices);
    }

    private Meaning require(Directive directive, LocatedText field) {
        return fields.require(directive, field, "row", problems);
    }

    /** Notes the field that each row is named after, for messages about its name. */
    void noteNamedAfter(LocatedText field) {
        for (Row row : rows) {
            Node cell = RowPaths.find(row.node(), field.text());
            Node key = row.key();
            if (cell != null && key != null && properties.isFilled(cell.at())) {
                properties.noteFilled(key.at());
            }
        }
    }

    Node toNode() {
        return root instanceof Mapping mapping
                ? mapping.with(rows.stream()
                        .map(row -> new Entry(Objects.requireNonNull(row.key()), row.node()))
                        .toList())
                : ((Sequence) root).with(rows.stream().map(Row::node).toList());
    }
}
