package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.DataSettings;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.DirectivePlaces;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.RowPaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies the row directives to a table, in their order. */
final class RowShaper {
    /** The data that is left, and the rows that the filters dropped. */
    record Shaped(Node data, List<Entry> dropped) {}

    private final Settings settings;
    private final Layers layers;
    private final BuildProperties properties;

    RowShaper(Settings settings, Layers layers, BuildProperties properties) {
        this.settings = settings;
        this.layers = layers;
        this.properties = properties;
    }

    /** Applies the row directives, whose placeholders are replaced already. */
    Shaped shape(Node root, DataSettings dataSettings, Problems problems) {
        Directive first = settings.firstRowDirective();
        if (first == null) {
            return new Shaped(root, List.of());
        }
        DirectivePlaces places = settings.places();
        DroppedOwnRowCheck droppedRowCheck = new DroppedOwnRowCheck(
                dataSettings.from().isEmpty() ? null : layers.definitionFile(), dataSettings, problems);
        Rows rows = new Rows(root, settings.structure(), layers, droppedRowCheck, properties, problems);
        boolean excepts = places.has(Directive.EXCEPT)
                && settings.structure().droppedPaths().isEmpty();
        // A single value beside the rows, such as a version, may be the very entry that $except drops.
        boolean exceptsFirst = excepts && rows.hasStrays();
        if (exceptsFirst) {
            rows.filter(Directive.EXCEPT, places.at(Directive.EXCEPT), dataSettings.except());
        }
        if (!rows.areRows(first, places.at(first))) {
            return new Shaped(root, List.of());
        }
        if (places.has(Directive.WHERE)) {
            rows.filter(Directive.WHERE, places.at(Directive.WHERE), dataSettings.where());
        }
        if (excepts && !exceptsFirst) {
            rows.filter(Directive.EXCEPT, places.at(Directive.EXCEPT), dataSettings.except());
        }
        LocatedText nameFrom = settings.structure().nameFrom();
        LocatedText nameField = nameFrom == null ? null : RowPaths.fieldOf(root.children(), nameFrom);
        if (places.has(Directive.FIELDS)) {
            rows.keepFields(settings.structure().fields(), neededFields(dataSettings, nameField));
        }
        dataSettings.defaults().forEach(rows::fill);
        if (nameFrom != null && nameField != null) {
            rows.checkNameField(nameField);
            rows.noteNamedAfter(nameFrom);
        }
        return new Shaped(rows.toNode(), rows.dropped());
    }

    private Map<LocatedText, Directive> neededFields(DataSettings dataSettings, @Nullable LocatedText nameField) {
        Map<LocatedText, Directive> needed = new LinkedHashMap<>();
        Optional.ofNullable(settings.structure().key()).ifPresent(field -> needed.put(field, Directive.KEY));
        Optional.ofNullable(nameField).ifPresent(field -> needed.put(field, Directive.NAME_FROM));
        dataSettings.defaults().forEach(entry -> needed.put(entry.key().located(), Directive.DEFAULTS));
        settings.api().lookups().forEach(field -> needed.put(field, Directive.LOOKUP));
        settings.api().groups().forEach(field -> needed.put(field, Directive.GROUP_BY));
        settings.api().literals().forEach(field -> needed.put(field, Directive.LITERALS));
        return needed;
    }
}
