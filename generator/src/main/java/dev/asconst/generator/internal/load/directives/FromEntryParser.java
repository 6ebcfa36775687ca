package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.read.csv.TableLayout;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Parses {@code $from} and {@code $overrides}, with the {@code $document} and {@code $select} that serve their entries.
 */
final class FromEntryParser {
    private final Directives given;
    private final Problems problems;

    FromEntryParser(Directives given, Problems problems) {
        this.given = given;
        this.problems = problems;
    }

    /** The entries of the two directives. */
    record Parsed(List<FromEntry> from, List<FromEntry> overrides) {}

    Parsed parse() {
        Node from = given.node(Directive.FROM);
        List<Node> entries = from == null ? List.of() : Directives.items(from);
        Map<FromOption, List<LocatedText>> shared = new EnumMap<>(FromOption.class);
        shared.put(FromOption.DOCUMENT, shared(Directive.DOCUMENT, FromOption.DOCUMENT, entries));
        shared.put(FromOption.SELECT, shared(Directive.SELECT, FromOption.SELECT, entries));
        List<FromEntry> lower = layers(Directive.FROM, entries, shared);
        Node overrides = given.node(Directive.OVERRIDES);
        // An environment's file repeats the sections of the file below it, and not its documents.
        shared.remove(FromOption.DOCUMENT);
        return new Parsed(
                lower,
                overrides == null ? List.of() : layers(Directive.OVERRIDES, Directives.items(overrides), shared));
    }

    private List<FromEntry> layers(Directive directive, List<Node> entries, Map<FromOption, List<LocatedText>> shared) {
        List<FromEntry> layers = new ArrayList<>();
        for (Node entry : entries) {
            Map<FromOption, List<LocatedText>> options = new EnumMap<>(shared);
            int errors = problems.errorCount();
            if (entry instanceof Mapping mapping) {
                addOptions(mapping, options);
            } else {
                options.put(FromOption.FILE, List.of(((Scalar) entry).located()));
            }
            if (options.containsKey(FromOption.FILE)) {
                boolean ownsSelect = entry.get(FromOption.SELECT.toString()) != null;
                layers.add(new FromEntry(directive, options, ownsSelect, problems.errorCount() == errors));
            }
        }
        return layers;
    }

    private List<LocatedText> shared(Directive directive, FromOption option, List<Node> entries) {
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

    private void addOptions(Mapping layer, Map<FromOption, List<LocatedText>> options) {
        int errors = problems.errorCount();
        for (Entry entry : layer.entries()) {
            int index = FromOption.words().indexOf(entry.name());
            if (index < 0) {
                problems.unknown(
                        entry.key().at(),
                        "unknown setting of a layer " + entry.key().describe(),
                        entry.name(),
                        FromOption.words());
                continue;
            }
            FromOption option = FromOption.values()[index];
            Node misfit = DirectiveChecks.misfit(option.form(), entry.value());
            if (misfit == null) {
                options.put(
                        option,
                        Directives.items(entry.value()).stream()
                                .map(item -> option == FromOption.COLUMNS && item.isNull()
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
