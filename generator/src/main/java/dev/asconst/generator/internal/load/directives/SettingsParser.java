package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the directives at the top of a document, once. */
public final class SettingsParser {

    /** All that a document's directives say. */
    public record Parsed(Settings settings, DataSettings data) {}

    private static final String RECORD = "record";

    private final Directives given;
    private final DirectivePlaces places;
    private final Problems problems;

    private SettingsParser(Node document, Problems problems) {
        this.problems = problems;
        given = new Directives(document.entries(), Directive.Level.DEFINITION, problems);
        places = given.places();
    }

    public static Parsed parse(Node document, Problems problems) {
        return parse(document, false, problems);
    }

    /** Parses a document's directives. {@code isTwin} swaps holder and record, so that the two can be compared. */
    public static Parsed parse(Node document, boolean isTwin, Problems problems) {
        return new SettingsParser(document, problems).parse(isTwin);
    }

    private Parsed parse(boolean isTwin) {
        LocatedText style = given.text(Directive.STYLE);
        boolean saysRecord = style != null && style.text().equalsIgnoreCase(RECORD);
        boolean isConfig = given.flag(Directive.CONFIG, false) || saysRecord;
        Node except = given.node(Directive.EXCEPT);
        boolean dropsPaths = except != null && DirectiveChecks.listsPaths(except);
        Settings settings = new Settings(
                places,
                given.text(Directive.NAME),
                given.text(Directive.PACKAGE),
                saysRecord ? Style.HOLDER : style(style),
                saysRecord != isTwin,
                given.doc(),
                structure(dropsPaths ? Directives.textsOf(except) : List.of(), isConfig),
                api(isConfig));
        FromEntryParser.Parsed layers = new FromEntryParser(given, problems).parse();
        DataSettings data = new DataSettings(
                layers.from(),
                layers.overrides(),
                given.node(Directive.MEMBERS),
                given.flag(Directive.EXPAND, isConfig),
                filter(given.node(Directive.WHERE)),
                filter(dropsPaths ? null : except),
                given.entries(Directive.DEFAULTS));
        for (FromEntry layer : data.from()) {
            checkDatesAreDeclared(layer, settings.structure());
        }
        return given.allTakenBy(new Parsed(settings, data));
    }

    private void checkDatesAreDeclared(FromEntry layer, Settings.Structure structure) {
        LocatedText dates = layer.text(FromOption.DATES);
        if (dates != null
                && structure.types().stream().noneMatch(rule -> rule.value().has(ScalarType.DATE))) {
            problems.warning(
                    dates.at(),
                    "dates has no effect, since it applies only to values declared as date, and there are none",
                    "declare the field, as in $types: {since: date}; or remove dates");
        }
    }

    private Settings.Structure structure(List<LocatedText> droppedPaths, boolean isConfig) {
        List<Rule<LocatedText>> names = new ArrayList<>();
        for (Entry entry : given.entries(Directive.NAMES)) {
            names.add(new Rule<>(entry.key().located(), ((Scalar) entry.value()).located()));
        }
        LocatedText shape = given.text(Directive.SHAPE);
        return new Settings.Structure(
                given.text(Directive.KEY),
                shape(shape),
                given.types(Directive.TYPES),
                names,
                given.text(Directive.NAME_FROM),
                given.flag(Directive.SPLIT_CASE, true),
                given.texts(Directive.FIELDS),
                droppedPaths,
                isConfig,
                isList(shape));
    }

    private Settings.Api api(boolean isConfig) {
        List<LocatedText> with = given.texts(Directive.WITH);
        Set<Library> libraries = libraries(with);
        boolean addsNullness = Set.of(Library.JSPECIFY).equals(libraries);
        return new Settings.Api(
                LookupSetting.parse(given.node(Directive.LOOKUP), problems),
                given.texts(Directive.GROUP_BY),
                given.flag(Directive.IGNORE_CASE, false),
                given.text(Directive.FALLBACK),
                given.flag(Directive.OPEN, false),
                addsNullness ? null : libraries,
                !with.isEmpty() && !addsNullness,
                given.text(Directive.WIRE),
                given.texts(Directive.IMPLEMENTS),
                given.texts(Directive.LITERALS),
                places.has(Directive.GETTERS) ? Boolean.valueOf(given.flag(Directive.GETTERS, false)) : null,
                annotations(),
                given.flag(Directive.INLINE, true),
                given.flag(Directive.VIEWS, !isConfig),
                addsNullness,
                given.types(Directive.HOLES));
    }

    private List<Rule<List<LocatedText>>> annotations() {
        Node value = given.node(Directive.ANNOTATIONS);
        if (value instanceof Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> new Rule<>(entry.key().located(), Directives.textsOf(entry.value())))
                    .toList();
        }
        return value == null
                ? List.of()
                : List.of(new Rule<>(new LocatedText(Settings.Api.TYPE, value.at()), Directives.textsOf(value)));
    }

    private @Nullable Style style(@Nullable LocatedText word) {
        Optional<Style> style = word == null ? Optional.empty() : Style.find(word.text());
        if (word != null && style.isEmpty()) {
            unknown("style", word, List.of("enum", "sealed", "holder", RECORD));
        }
        return style.orElse(null);
    }

    private @Nullable Shape shape(@Nullable LocatedText word) {
        if (word == null) {
            return null;
        }
        if (word.text().equalsIgnoreCase("table")) {
            return Shape.TABLE;
        }
        if (word.text().equalsIgnoreCase("tree") || isList(word)) {
            return Shape.TREE;
        }
        unknown("shape", word, List.of("table", "tree", "list"));
        return null;
    }

    private static boolean isList(@Nullable LocatedText word) {
        return word != null && word.text().equalsIgnoreCase("list");
    }

    private @Nullable Set<Library> libraries(List<LocatedText> with) {
        if (!places.has(Directive.WITH)) {
            return null;
        }
        Set<Library> libraries = EnumSet.noneOf(Library.class);
        for (LocatedText word : with) {
            Library.find(word.text()).ifPresentOrElse(libraries::add, () -> unknown("library", word, Library.words()));
        }
        return libraries;
    }

    private static DataSettings.Filter filter(@Nullable Node value) {
        List<List<DataSettings.Condition>> alternatives = new ArrayList<>();
        if (value != null) {
            for (Node alternative : Directives.items(value)) {
                alternatives.add(((Mapping) alternative)
                        .entries().stream().map(SettingsParser::condition).toList());
            }
        }
        return new DataSettings.Filter(alternatives, false);
    }

    private static DataSettings.Condition condition(Entry entry) {
        return new DataSettings.Condition(
                entry.key().located(),
                Directives.items(entry.value()).stream()
                        .map(value -> new LocatedText(value.isNull() ? "" : ((Scalar) value).text(), value.at()))
                        .toList());
    }

    private void unknown(String what, LocatedText word, List<String> choices) {
        problems.unknown(word.at(), "unknown " + what + " " + Texts.quote(word.text()), word.text(), choices);
    }
}
