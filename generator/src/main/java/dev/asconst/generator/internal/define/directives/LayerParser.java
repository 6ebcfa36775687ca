package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Parses {@code $from} and {@code $overrides}, with the {@code $document} and {@code $select} that serve their entries.
 */
final class LayerParser {
    private final Directives given;
    private final Problems problems;

    LayerParser(Directives given, Problems problems) {
        this.given = given;
        this.problems = problems;
    }

    /** The entries of the two directives. */
    record Parsed(List<Layer> from, List<Layer> overrides) {}

    Parsed parse() {
        Node from = given.node(Directive.FROM);
        List<Node> entries = from == null ? List.of() : Directives.items(from);
        Map<LayerOption, List<LocatedText>> shared = new EnumMap<>(LayerOption.class);
        shared.put(LayerOption.DOCUMENT, shared(Directive.DOCUMENT, LayerOption.DOCUMENT, entries));
        shared.put(LayerOption.SELECT, shared(Directive.SELECT, LayerOption.SELECT, entries));
        List<Layer> lower = layers(Directive.FROM, entries, shared);
        Node overrides = given.node(Directive.OVERRIDES);
        // An environment's file repeats the sections of the file below it, and not its documents.
        shared.remove(LayerOption.DOCUMENT);
        return new Parsed(
                lower,
                overrides == null ? List.of() : layers(Directive.OVERRIDES, Directives.items(overrides), shared));
    }

    private List<Layer> layers(Directive directive, List<Node> entries, Map<LayerOption, List<LocatedText>> shared) {
        List<Layer> layers = new ArrayList<>();
        for (Node entry : entries) {
            Map<LayerOption, List<LocatedText>> options = new EnumMap<>(shared);
            int errors = problems.errorCount();
            if (entry instanceof Mapping mapping) {
                addOptions(mapping, options);
            } else {
                options.put(LayerOption.FILE, List.of(((Scalar) entry).located()));
            }
            if (options.containsKey(LayerOption.FILE)) {
                boolean ownsSelect = entry.get(LayerOption.SELECT.toString()) != null;
                layers.add(new Layer(directive, options, ownsSelect, problems.errorCount() == errors));
            }
        }
        return layers;
    }

    private List<LocatedText> shared(Directive directive, LayerOption option, List<Node> entries) {
        DirectivePlaces places = given.places();
        if (places.has(directive) && entries.isEmpty()) {
            problems.error(places.at(directive), directive + " needs $from", "add $from, or remove this line");
        } else if (places.has(directive) && entries.stream().allMatch(entry -> entry.get(option.toString()) != null)) {
            problems.warning(
                    places.at(directive),
                    directive + " has no effect, since every layer in $from sets its own",
                    "remove this line");
        }
        return given.texts(directive);
    }

    private void addOptions(Mapping layer, Map<LayerOption, List<LocatedText>> options) {
        int errors = problems.errorCount();
        for (Entry entry : layer.entries()) {
            int index = LayerOption.words().indexOf(entry.name());
            if (index < 0) {
                problems.unknown(
                        entry.key().at(),
                        "unknown setting of a layer " + entry.key().describe(),
                        entry.name(),
                        LayerOption.words());
                continue;
            }
            LayerOption option = LayerOption.values()[index];
            Node misfit = DirectiveChecks.misfit(option.form(), entry.value());
            if (misfit == null) {
                options.put(
                        option,
                        Directives.items(entry.value()).stream()
                                .map(item -> option == LayerOption.COLUMNS && item.isNull()
                                        ? new LocatedText(TableLayout.LEFT_OUT, item.at())
                                        : ((Scalar) item).located())
                                .toList());
            } else {
                problems.error(
                        misfit.at(),
                        option + " takes " + option.form().description() + ", and this is " + misfit.describe(),
                        "write it like " + option.example());
            }
        }
        if (problems.errorCount() == errors && layer.get("file") == null) {
            problems.error(layer.at(), "this layer names no file", "write it like {file: local.yml, optional: true}");
        }
    }
}
