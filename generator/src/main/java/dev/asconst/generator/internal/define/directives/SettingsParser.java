package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.source.Doubt;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.source.Word;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the directives at the top of a document, once. */
public final class SettingsParser {
    private static final List<String> LAYER_KEYS = List.of("file", "document", "select", "optional");

    /** All that a document's directives say. */
    public record Parsed(Settings settings, DataSettings data) {}

    private final Directives given;
    private final Written written;
    private final Problems problems;

    private SettingsParser(Node document, Map<Integer, Doubt> doubts, Problems problems) {
        this.problems = problems;
        given = new Directives(
                document instanceof Mapping mapping ? mapping.entries() : List.of(),
                Directive.Level.DEFINITION,
                doubts,
                problems);
        written = given.written();
    }

    public static Parsed parse(Node document, Map<Integer, Doubt> doubts, Problems problems) {
        return new SettingsParser(document, doubts, problems).parse();
    }

    private Parsed parse() {
        Settings settings = new Settings(
                written,
                given.word(Directive.NAME),
                given.word(Directive.PACKAGE),
                style(),
                given.doc(),
                structure(),
                api());
        DataSettings data = new DataSettings(
                layers(),
                given.node(Directive.MEMBERS),
                given.flag(Directive.EXPAND, false),
                conditions(Directive.WHERE),
                conditions(Directive.EXCEPT),
                given.entries(Directive.DEFAULTS));
        return given.allTakenBy(new Parsed(settings, data));
    }

    private Settings.Structure structure() {
        List<Rule<Word>> names = new ArrayList<>();
        for (Entry entry : given.entries(Directive.NAMES)) {
            names.add(new Rule<>(entry.key().word(), ((Scalar) entry.value()).word()));
        }
        return new Settings.Structure(
                given.word(Directive.KEY),
                shape(),
                given.types(Directive.TYPES),
                names,
                given.word(Directive.NAME_FROM),
                given.flag(Directive.SPLIT_CASE, true),
                given.words(Directive.FIELDS));
    }

    private Settings.Api api() {
        List<Word> with = given.words(Directive.WITH);
        return new Settings.Api(
                given.words(Directive.LOOKUP),
                given.words(Directive.GROUP_BY),
                given.flag(Directive.IGNORE_CASE, false),
                given.word(Directive.FALLBACK),
                given.flag(Directive.OPEN, false),
                libraries(with),
                !with.isEmpty(),
                given.word(Directive.WIRE),
                given.words(Directive.IMPLEMENTS),
                given.words(Directive.LITERALS),
                given.flag(Directive.INLINE, true));
    }

    private @Nullable Style style() {
        Word word = given.word(Directive.STYLE);
        Optional<Style> style = word == null ? Optional.empty() : Style.find(word.text());
        if (word != null && style.isEmpty()) {
            unknown("style", word, List.of("enum", "sealed", "holder"));
        }
        return style.orElse(null);
    }

    private @Nullable Shape shape() {
        Word word = given.word(Directive.SHAPE);
        if (word == null) {
            return null;
        }
        Shape shape = word.text().equalsIgnoreCase("table")
                ? Shape.TABLE
                : word.text().equalsIgnoreCase("tree") ? Shape.TREE : null;
        if (shape == null) {
            unknown("shape", word, List.of("table", "tree"));
        }
        return shape;
    }

    private @Nullable Set<Library> libraries(List<Word> with) {
        if (!written.has(Directive.WITH)) {
            return null;
        }
        Set<Library> libraries = EnumSet.noneOf(Library.class);
        for (Word word : with) {
            Library.find(word.text()).ifPresentOrElse(libraries::add, () -> unknown("library", word, Library.words()));
        }
        return libraries;
    }

    private List<DataSettings.Condition> conditions(Directive directive) {
        List<DataSettings.Condition> conditions = new ArrayList<>();
        for (Entry entry : given.entries(directive)) {
            List<Word> values = Directives.items(entry.value()).stream()
                    .map(value -> new Word(value.isNull() ? "" : ((Scalar) value).text(), value.at()))
                    .toList();
            conditions.add(new DataSettings.Condition(entry.key().word(), values));
        }
        return conditions;
    }

    private List<DataSettings.Layer> layers() {
        Node from = given.node(Directive.FROM);
        Word document = given.word(Directive.DOCUMENT);
        Word select = given.word(Directive.SELECT);
        List<Node> entries = from == null ? List.of() : Directives.items(from);
        checkIsUsed(Directive.DOCUMENT, "document", entries);
        checkIsUsed(Directive.SELECT, "select", entries);
        List<DataSettings.Layer> layers = new ArrayList<>();
        for (Node entry : entries) {
            if (entry instanceof Scalar file) {
                layers.add(new DataSettings.Layer(file.word(), document, select, false));
            } else if (entry instanceof Mapping layer && isLayer(layer) && layer.get("file") instanceof Scalar file) {
                layers.add(new DataSettings.Layer(
                        file.word(),
                        layer.get("document") instanceof Scalar own ? own.word() : document,
                        layer.get("select") instanceof Scalar own ? own.word() : select,
                        layer.get("optional") instanceof Scalar flag && Boolean.parseBoolean(flag.text())));
            }
        }
        return layers;
    }

    private void checkIsUsed(Directive directive, String key, List<Node> layers) {
        if (!written.has(directive)) {
            return;
        }
        if (layers.isEmpty()) {
            problems.error(written.at(directive), directive + " needs $from", "add $from, or remove this line");
        } else if (layers.stream().allMatch(layer -> layer instanceof Mapping own && own.get(key) != null)) {
            problems.warning(
                    written.at(directive),
                    directive + " has no effect, since each layer has its own",
                    "remove this line");
        }
    }

    private boolean isLayer(Mapping layer) {
        int errors = problems.errorCount();
        for (Entry entry : layer.entries()) {
            boolean flag = entry.name().equals("optional");
            if (!LAYER_KEYS.contains(entry.name())) {
                unknown("setting of a layer", entry.key().word(), LAYER_KEYS);
            } else if (!(flag ? DirectiveChecks.isFlag(entry.value()) : DirectiveChecks.isText(entry.value()))) {
                problems.error(
                        entry.value().at(),
                        entry.name() + " takes " + (flag ? "true or false" : "one text") + ", and this is "
                                + entry.value().describe(),
                        "write it like {file: all.yml, document: 1, select: app, optional: true}");
            }
        }
        if (problems.errorCount() == errors && layer.get("file") == null) {
            problems.error(layer.at(), "this layer names no file", "write it like {file: local.yml, optional: true}");
        }
        return problems.errorCount() == errors;
    }

    private void unknown(String what, Word word, List<String> choices) {
        problems.unknown(word.at(), "unknown " + what + " " + Texts.quote(word.text()), word.text(), choices);
    }
}
