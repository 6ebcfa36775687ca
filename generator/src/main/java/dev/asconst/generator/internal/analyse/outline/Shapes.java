package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.rules.BoundRules;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.DirectivePlaces;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.directives.Rule;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Decides a definition's shape. */
final class Shapes {
    private Shapes() {}

    static Shape of(LoadedDefinition definition, Style style, List<Entry> entries, Problems problems) {
        Shape shape = givenOrInferred(definition, style, entries, problems);
        List<LocatedText> dropped = definition.settings().structure().droppedPaths();
        boolean isList = definition.data().root() instanceof Sequence
                || definition.settings().structure().keepsList();
        if (!dropped.isEmpty() && (shape == Shape.TABLE || isList)) {
            problems.error(
                    dropped.get(0).at(),
                    "$except lists paths, which are for data that is not a table or a list",
                    shape == Shape.TABLE
                            ? "to drop rows, write $except: {key: [...]}; to drop fields, "
                                    + "list the others in $fields; if it is no table, add $shape: tree"
                            : "remove $except");
        }
        return shape;
    }

    private static Shape givenOrInferred(
            LoadedDefinition definition, Style style, List<Entry> entries, Problems problems) {
        DirectivePlaces places = definition.settings().places();
        Shape given = definition.settings().structure().shape();
        if (given == Shape.TREE && places.has(Directive.NAME_FROM)) {
            problems.clash(
                    places.at(Directive.NAME_FROM),
                    "$nameFrom names a table's rows, and this is a tree",
                    places.at(Directive.SHAPE),
                    "remove one of them");
        }
        if (definition.data().root() instanceof Sequence) {
            boolean keyed = places.has(Directive.KEY);
            if (places.has(Directive.SHAPE) && given != null && !keyed) {
                problems.error(
                        places.at(Directive.SHAPE),
                        "a list of single values cannot be read as a table or a tree",
                        "remove $shape");
            }
            if (!keyed) {
                return Shape.KEYS;
            }
            return given == Shape.TREE ? Shape.TREE : Shape.TABLE;
        }
        if (given == Shape.TABLE) {
            checkRows(entries, problems);
        }
        if (given != null) {
            return given;
        }
        if (definition.settings().hasRowDirective()) {
            return Shape.TABLE; // It stays a table however few rows a filter leaves.
        }
        return inferred(definition, style, entries);
    }

    /**
     * Refuses data of one row with no {@code $shape}, since a second row would make it a table and rename every member.
     */
    static void checkOneRow(LoadedDefinition definition, List<Entry> entries, Problems problems) {
        if (entries.size() == 1
                && definition.style() != Style.HOLDER
                && definition.settings().structure().shape() == null
                && !definition.settings().structure().isConfig()
                && entries.get(0).value() instanceof Mapping row
                && row.entries().stream()
                                        .filter(field -> field.value() instanceof Mapping)
                                        .count()
                                * 2
                        < row.entries().size()) {
            problems.error(
                    entries.get(0).key().at(),
                    "this data may be a table of one row, or a tree with a member for each field",
                    "add $shape: table if this is a row, or $shape: tree if it is a tree");
        }
    }

    /**
     * Whether a holder's data marks a value as empty. As a set of keys, it would give that constant its key as value.
     */
    private static boolean hasEmptiedValue(LoadedDefinition definition, List<Entry> entries) {
        if (definition.style() != Style.HOLDER) {
            return false;
        }
        for (Entry entry : entries) {
            if (entry.value() instanceof Node.Scalar value
                    && definition.isFromData(value)
                    && (value.isBlank() || value.text().equals("null"))) {
                return true;
            }
        }
        return definition.data().hadValues();
    }

    private static Shape inferred(LoadedDefinition definition, Style style, List<Entry> entries) {
        Settings.Structure structure = definition.settings().structure();
        // A holder has the same constants in either shape, so there the paths of $except can settle it.
        boolean isTree = structure.isConfig()
                || (style == Style.HOLDER && !structure.droppedPaths().isEmpty())
                || areAllTemplates(structure, entries);
        boolean likeTable = !isTree && isTable(entries);
        Predicate<String> isWhole = BoundRules.wholeValues(structure, () -> likeTable ? fieldsOf(entries) : Set.of());
        boolean anyWhole = false;
        boolean anyBranch = false;
        boolean anyValue = structure.isConfig()
                || definition.settings().hasOverrides()
                || BoundRules.typesValues(structure)
                || hasEmptiedValue(definition, entries);
        for (Entry entry : entries) {
            boolean whole = isWhole.test(entry.name());
            anyWhole |= whole;
            anyBranch |= entry.value() instanceof Mapping && !whole;
            anyValue |= !entry.value().isNull();
        }
        if (anyBranch) {
            return !anyWhole && likeTable ? Shape.TABLE : Shape.TREE;
        }
        return anyValue ? Shape.VALUES : Shape.KEYS;
    }

    /**
     * Whether {@code $types} declares {@code value} as a template and no field has that name, so that it means every
     * text.
     */
    private static boolean areAllTemplates(Settings.Structure structure, List<Entry> entries) {
        for (Rule<TypeExpression> rule : structure.types()) {
            if (rule.value().syntax() != null && rule.path().text().equals("value")) {
                return !fieldsOf(entries).contains("value");
            }
        }
        return false;
    }

    private static boolean isTable(List<Entry> entries) {
        boolean anyParams = false;
        for (Entry entry : entries) {
            if (!entry.value().canBeRow()) {
                return false;
            }
            anyParams |= MemberSettings.of(entry.value()).places().has(Directive.PARAMS);
        }
        // Only a member takes $params, so its siblings are members too, whatever fields they have.
        return anyParams || Nodes.areTable(Nodes.valuesOf(entries));
    }

    static Set<String> fieldsOf(List<Entry> rows) {
        Set<String> fields = new HashSet<>();
        for (Entry row : rows) {
            fields.addAll(row.value().keys());
        }
        return fields;
    }

    private static void checkRows(List<Entry> entries, Problems problems) {
        for (Entry entry : entries) {
            if (!entry.value().canBeRow()) {
                problems.error(
                        entry.value().at(),
                        "a table's row is a mapping of fields, and this is "
                                + entry.value().describe(),
                        "write it like {field: value}, leave it out with $except: {key: " + Texts.yamlKey(entry.name())
                                + "}, or remove $shape");
            }
        }
    }
}
