package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.define.directives.DataSettings;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.define.directives.DirectivePlaces;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a definition's data of its layers: merges them, replaces placeholders, and shapes the rows, in that order. */
public final class DataBuilder {
    /** The directives that say that the data is a table. */
    public static final List<Directive> FOR_ROWS =
            List.of(Directive.WHERE, Directive.EXCEPT, Directive.FIELDS, Directive.DEFAULTS, Directive.NAME_FROM);

    private final Settings settings;
    private final DataSettings how;
    private final FileDoubts doubts;
    private final BuildProperties properties;
    private final Problems problems;

    public DataBuilder(
            Settings settings, DataSettings how, FileDoubts doubts, BuildProperties properties, Problems problems) {
        this.settings = settings;
        this.how = how;
        this.doubts = doubts;
        this.properties = properties;
        this.problems = problems;
    }

    /** Returns null after reporting a fault, whose stand-ins would only cause more. */
    public @Nullable Data build(List<Node> layers) {
        int errors = problems.errorCount();
        Node root = layers.get(0);
        List<Data.Replacement> replacements = List.of();
        if (layers.size() > 1) {
            LayerMerger merger = new LayerMerger(settings.structure().key(), problems);
            for (Node layer : layers.subList(1, layers.size())) {
                root = merger.merge(root, layer);
            }
            replacements = merger.replacements();
        }
        Placeholders placeholders = how.expand() ? new Placeholders(root, properties, problems) : null;
        if (placeholders != null) {
            root = placeholders.inData(settings.structure().key());
            replacements = typed(replacements, placeholders);
        }
        for (Directive directive : FOR_ROWS) {
            if (settings.places().has(directive) && problems.errorCount() == errors) {
                root = shapeRows(root, directive, placeholders);
                break;
            }
        }
        return problems.errorCount() == errors ? new Data(root, doubts, replacements) : null;
    }

    private static List<Data.Replacement> typed(List<Data.Replacement> replacements, Placeholders placeholders) {
        return replacements.stream()
                .map(each -> new Data.Replacement(
                        each.path(),
                        placeholders.typed(each.lower(), each.path()),
                        placeholders.typed(each.upper(), each.path())))
                .toList();
    }

    private Node shapeRows(Node root, Directive first, @Nullable Placeholders placeholders) {
        DirectivePlaces places = settings.places();
        Rows rows = new Rows(root, settings.structure(), doubts, problems);
        if (!rows.areRows(first, places.at(first))) {
            return root;
        }
        if (places.has(Directive.WHERE)) {
            rows.filter(Directive.WHERE, places.at(Directive.WHERE), expanded(how.where(), placeholders), true);
        }
        if (places.has(Directive.EXCEPT)) {
            rows.filter(Directive.EXCEPT, places.at(Directive.EXCEPT), expanded(how.except(), placeholders), false);
        }
        if (places.has(Directive.FIELDS)) {
            rows.keepFields(settings.structure().fields(), neededFields());
        }
        for (Entry entry : how.defaults()) {
            rows.fill(placeholders == null ? entry : new Entry(entry.key(), placeholders.inDefault(entry)));
        }
        LocatedText nameFrom = settings.structure().nameFrom();
        if (nameFrom != null) {
            rows.exists(Directive.NAME_FROM, nameFrom);
        }
        return rows.toNode();
    }

    private Map<LocatedText, Directive> neededFields() {
        Map<LocatedText, Directive> needed = new LinkedHashMap<>();
        Optional.ofNullable(settings.structure().key()).ifPresent(field -> needed.put(field, Directive.KEY));
        Optional.ofNullable(settings.structure().nameFrom()).ifPresent(field -> needed.put(field, Directive.NAME_FROM));
        how.defaults().forEach(entry -> needed.put(entry.key().located(), Directive.DEFAULTS));
        settings.api().lookups().forEach(field -> needed.put(field, Directive.LOOKUP));
        settings.api().groups().forEach(field -> needed.put(field, Directive.GROUP_BY));
        settings.api().literals().forEach(field -> needed.put(field, Directive.LITERALS));
        return needed;
    }

    private static List<DataSettings.Condition> expanded(
            List<DataSettings.Condition> conditions, @Nullable Placeholders placeholders) {
        return placeholders == null
                ? conditions
                : conditions.stream()
                        .map(each -> new DataSettings.Condition(
                                each.field(),
                                each.values().stream()
                                        .map(placeholders::in)
                                        .filter(Objects::nonNull)
                                        .toList()))
                        .toList();
    }
}
