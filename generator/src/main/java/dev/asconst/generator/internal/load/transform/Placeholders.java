package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.DeferredText;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Origin;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Replaces placeholders with values of the same data, else with properties of the build. Keys are left alone. */
public final class Placeholders {

    /** Ends the fix for a placeholder, which may stand in a file that its user cannot edit. */
    static final String GIVE_ANEW = "; the definition can give a $from file's value anew";

    /** The trail of a value that is not in the data. */
    private static final PathIndex.Trail OUTSIDE = PathIndex.Trail.ROOT;

    /** The trail of a row that {@code $defaults} fills. It has a root of its own, so no key of the data leads there. */
    private static final PathIndex.Trail FILLED_ROW = new PathIndex.Trail(null, "$defaults").then("*");

    private final Node root;
    private final PathIndex paths;
    private final PlaceholderScope scope;
    private final BuildProperties properties;
    private final PropertyLookup lookup;
    private final Problems problems;
    private final ExpansionBudget growth;
    private final Map<PathIndex.Trail, Node> done = new HashMap<>();

    private final CycleDetector waiting;
    private @Nullable LocatedText keyField;

    private @Nullable Set<String> choosers;

    /** {@code dropped} are the paths that {@code $except} has taken out of the data. */
    public Placeholders(
            Node root, Set<String> dropped, PlaceholderScope scope, BuildProperties properties, Problems problems) {
        this.scope = scope;
        this.root = root;
        this.properties = properties;
        this.problems = problems;
        paths = new PathIndex(root);
        lookup = new PropertyLookup(paths, dropped, scope, properties, problems);
        growth = new ExpansionBudget(problems);
        waiting = new CycleDetector(problems);
    }

    /**
     * A copy for the path of {@code $overrides}, where a key such as {@code env: dev} must not hide the build's choice.
     * A record's variables take their defaults, or else no text, and are added to the set.
     */
    public Placeholders choosingEnvironment(Set<String> variables) {
        choosers = variables;
        return this;
    }

    /** Notes that {@code $select} has taken the data out of these documents. */
    Placeholders selectedFrom(List<PathIndex> documents) {
        lookup.selectFrom(documents);
        return this;
    }

    /** Replaces the placeholders in the whole data, except in the items of a list of keys and in a row's key field. */
    Node inData(@Nullable LocatedText keyField, boolean keepsList) {
        this.keyField = keyField;
        if (root instanceof Sequence list && !keepsList) {
            for (int i = 0; i < list.items().size(); i++) {
                PathIndex.Trail trail = PathIndex.Trail.ROOT.then(Integer.toString(i));
                Node item = list.items().get(i);
                Node key = keyField != null && item instanceof Mapping row ? row.get(keyField.text()) : item;
                if (key instanceof Scalar text && text.text().contains("${")) {
                    done.put(keyField == null ? trail : trail.then(keyField.text()), key);
                }
            }
        }
        for (PathIndex.Found value : DependencyOrder.of(root, paths)) {
            expand(value.node(), value.trail());
        }
        return expand(root, PathIndex.Trail.ROOT);
    }

    /** Replaces the placeholders in an entry of {@code $defaults}, which has no path in the data. */
    Node inDefault(Entry entry) {
        return expand(entry.value(), FILLED_ROW.then(entry.name()));
    }

    /** Replaces the placeholders in a directive's text. Returns null after reporting one with no value. */
    public @Nullable LocatedText in(LocatedText word) {
        PlaceholderText template = parse(word.text(), word.at());
        String text = template == null ? null : in(template, word.at());
        return text == null ? null : new LocatedText(text, word.at());
    }

    /** Replaces the placeholders in a part of a directive's text. Returns null after reporting one with no value. */
    public @Nullable String in(PlaceholderText template, Location at) {
        List<DeferredText.Part> parts = parts(template, OUTSIDE, at);
        waiting.end(OUTSIDE);
        if (parts != null && choosers != null) {
            choosers.addAll(DeferredText.variables(parts));
            return parts.stream()
                    .map(part -> Objects.requireNonNullElse(DeferredText.byDefault(List.of(part)), ""))
                    .collect(Collectors.joining());
        }
        return fixed(parts, "this directive", at);
    }

    /** A text that the build itself needs. Returns null after reporting a record's variable in it. */
    private @Nullable String fixed(@Nullable List<DeferredText.Part> parts, String user, Location at) {
        for (String name : DeferredText.variables(Objects.requireNonNullElse(parts, List.of()))) {
            problems.error(
                    at,
                    written(name) + " is a variable, which has no value until the record is loaded, so " + user
                            + " cannot have it",
                    "write the value itself, or give each environment its own through $overrides");
            return null;
        }
        return parts == null ? null : DeferredText.byDefault(parts);
    }

    private @Nullable String nameOf(PlaceholderText.Placeholder placeholder, PathIndex.Trail trail, Location at) {
        return fixed(parts(placeholder.name(), trail, at), "a placeholder's name", at);
    }

    private Node expand(Node node, PathIndex.Trail trail) {
        if (node instanceof Scalar scalar && (!scalar.text().contains("${") || scalar.isUnresolved())) {
            return node;
        }
        Node known = done.get(trail);
        if (known == null) {
            known = node instanceof Scalar scalar
                    ? scalar(scalar, trail)
                    : PathIndex.withParts(node, trail, this::expand);
            done.put(trail, known);
        }
        return known;
    }

    /** The value that a lone placeholder stands for, type and all, if its name is a path. */
    private PathIndex.@Nullable Found wholeValue(
            PlaceholderText.Placeholder only, @Nullable String name, PathIndex.Trail trail) {
        PathIndex.Found found =
                name == null || scope.choices().containsKey(name) ? null : paths.findThroughCopies(name, trail);
        return found != null && found.node().isNull() && only.fallback() != null ? null : found;
    }

    /** The list or mapping that a lone placeholder stands for, with its own placeholders as they are; or null. */
    @Nullable
    Node sectionBehind(Scalar copy) {
        Set<PathIndex.Trail> passed = new HashSet<>();
        Node node = copy;
        while (node instanceof Scalar scalar) {
            PlaceholderText.Placeholder only = PlaceholderText.lone(scalar.text());
            PathIndex.Found found = only == null ? null : wholeValue(only, in(only.name(), scalar.at()), OUTSIDE);
            if (found == null || !passed.add(found.trail())) {
                return null;
            }
            node = found.node();
        }
        return node;
    }

    private Node copy(Node value, PathIndex.Found source, Scalar placeholder) {
        Origin origin = new Origin(
                paths.steps(source.trail(), keyField), value.metadata().origin());
        return value.copy(
                placeholder.file(),
                placeholder.offset(),
                placeholder.metadata().forCopyOf(value.metadata()).with(origin));
    }

    private Node scalar(Scalar scalar, PathIndex.Trail trail) {
        PlaceholderText template = growth.isRefused() ? null : parse(scalar.text(), scalar.at());
        PlaceholderText.Placeholder only = template == null ? null : template.asPlaceholder();
        String name = only == null ? null : nameOf(only, trail, scalar.at());
        PathIndex.Found whole = only == null ? null : wholeValue(only, name, trail);
        Node result = null;
        if (whole != null) {
            Node value = follow(whole, trail, scalar.at());
            boolean fits = value != null && growth.allowsCopy(value, trail.depth(), scalar.at());
            result = value != null && fits ? copy(value, whole, scalar) : null;
        } else if (template != null && (only == null || name != null)) {
            List<DeferredText.Part> parts = parts(template, trail, scalar.at());
            result = parts == null ? null : expanded(scalar, new DeferredText(trail.toString(), parts));
        }
        waiting.end(trail);
        return result == null ? scalar.unresolved() : result;
    }

    private static Scalar expanded(Scalar written, DeferredText recipe) {
        String text = DeferredText.byDefault(recipe.parts());
        Scalar result = text == null ? written.unresolved() : written.expandedTo(text);
        return DeferredText.variables(recipe.parts()).isEmpty()
                ? result
                : result.withMetadata(result.metadata().with(recipe));
    }

    private @Nullable List<DeferredText.Part> parts(PlaceholderText template, PathIndex.Trail trail, Location at) {
        List<DeferredText.Part> parts = new ArrayList<>();
        boolean whole = true;
        for (PlaceholderText.Piece piece : template.pieces()) {
            List<DeferredText.Part> value = piece instanceof PlaceholderText.Placeholder placeholder
                    ? valueOf(placeholder, template.pieces().size() > 1, trail, at)
                    : textOf(((PlaceholderText.Text) piece).text());
            if (value != null && growth.allowsText(DeferredText.length(value), at)) {
                parts.addAll(value);
            } else {
                whole = false;
            }
        }
        return whole ? DeferredText.joined(parts) : null;
    }

    static @Nullable List<DeferredText.Part> textOf(@Nullable String text) {
        return text == null ? null : List.of(new DeferredText.Fixed(text));
    }

    private @Nullable List<DeferredText.Part> valueOf(
            PlaceholderText.Placeholder placeholder, boolean isPartOfText, PathIndex.Trail trail, Location at) {
        ShellPlaceholderCheck.check(placeholder, at, problems);
        String name = nameOf(placeholder, trail, at);
        if (name == null) {
            return null;
        }
        if (scope.choices().containsKey(name)) {
            lookup.find(name, false, trail, at); // The value depends on the build, which a lock must know.
            return textOf(scope.choices().get(name));
        }
        PathIndex.Found found = paths.findThroughCopies(name, trail);
        if (found == null
                || (choosers != null
                        && !scope.isVariable(name)
                        && properties.ask(name).isPresent())) {
            return lookup.valueOf(name, placeholder, fallback -> parts(fallback, trail, at), trail, at);
        }
        PlaceholderText fallback = placeholder.fallback();
        Node value = follow(found, trail, at);
        DeferredText recipe = value == null ? null : value.metadata().recipe();
        if (recipe != null || (value != null && value.isUnresolved())) {
            return recipe == null ? null : recipe.parts();
        }
        if (value instanceof Scalar scalar) {
            if (fallback == null
                    && isPartOfText
                    && (scalar.isNull() || (scalar.isBlank() && scalar.style() == Node.ScalarStyle.CELL))) {
                String path = Texts.brief(found.trail().toString());
                problems.error(
                        at,
                        written(path) + " has no value, so this text would have a gap",
                        "give " + path + " a value; if you want empty text, write ${" + path + ":}" + GIVE_ANEW);
            }
            if (!scalar.isNull()) {
                return textOf(scalar.kind() == ScalarKind.STRING ? scalar.text() : scalar.trimmed());
            }
            return fallback == null ? List.of() : parts(fallback, trail, at);
        }
        if (value != null) {
            problems.error(
                    at,
                    written(found.trail().toString()) + " is " + value.describe() + ", which cannot be part of a text",
                    "name a single value inside it, or make the placeholder the whole value");
        }
        return null;
    }

    /** Expands the value that a placeholder names. Returns null after reporting a cycle. */
    private @Nullable Node follow(PathIndex.Found target, PathIndex.Trail from, Location at) {
        Node value = done.get(target.trail());
        if (value == null && waiting.begin(from, target.trail(), at)) {
            value = expand(target.node(), target.trail());
        }
        if (value instanceof Scalar scalar) {
            properties.noteCopied(scalar, target.trail().toString(), at);
        }
        if (value != null && properties.isFilled(value.at())) {
            properties.noteFilled(at);
        }
        return value;
    }

    private @Nullable PlaceholderText parse(String text, Location at) {
        try {
            return PlaceholderText.parse(text);
        } catch (PlaceholderText.Malformed e) {
            problems.error(
                    at,
                    String.valueOf(e.getMessage()),
                    "write it like ${name} or ${name:default}; for the text ${, write $${");
            return null;
        }
    }

    static String written(String name) {
        return "${" + Texts.brief(name) + "}";
    }
}
