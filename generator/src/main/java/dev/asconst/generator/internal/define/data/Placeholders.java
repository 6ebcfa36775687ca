package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Replaces placeholders with values of the same data, else with properties of the build. Keys are left alone. */
public final class Placeholders {
    /** Each link of a chain takes some of the stack. */
    private static final int LONGEST_CHAIN = 200;

    private static final int MOST_SUGGESTED = 50;

    /** The way to a value that is not in the data. */
    private static final DataPaths.Trail OUTSIDE = DataPaths.Trail.ROOT;

    /** The way to a row that {@code $defaults} fills. Its root is its own, so no key of the data leads there. */
    private static final DataPaths.Trail FILLED_ROW = new DataPaths.Trail(null, "$defaults").then("*");

    private final Node root;
    private final DataPaths paths;

    private final BuildProperties properties;
    private final Problems problems;
    private final Growth growth;
    private final Map<DataPaths.Trail, Node> done = new HashMap<>();

    /** The values in hand, each with the placeholder that it is waiting for. */
    private final Map<DataPaths.Trail, String> waiting = new LinkedHashMap<>();

    private int unknown;

    public Placeholders(Node root, BuildProperties properties, Problems problems) {
        this.root = root;

        this.properties = properties;
        this.problems = problems;
        paths = new DataPaths(root);
        growth = new Growth(problems);
    }

    /** The whole data. The items of a list of keys, and a row's key field, are keys too. */
    Node inData(@Nullable LocatedText keyField) {
        if (root instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                DataPaths.Trail trail = DataPaths.Trail.ROOT.then(Integer.toString(i));
                Node item = list.items().get(i);
                Node key = keyField != null && item instanceof Mapping row ? row.get(keyField.text()) : item;
                if (key instanceof Scalar text && text.text().contains("${")) {
                    done.put(keyField == null ? trail : trail.then(keyField.text()), key);
                }
            }
        }
        return expand(root, DataPaths.Trail.ROOT);
    }

    /** The value of an entry of {@code $defaults}, which has no place in the data. */
    Node inDefault(Entry entry) {
        return expand(entry.value(), FILLED_ROW.then(entry.name()));
    }

    /**
     * Lower layers with the types that they would have as the data, once {@link #inData} has run. A text keeps its
     * placeholders, since a value that a layer has replaced needs no property and is free to be wrong.
     */
    Node typed(Node lower) {
        return typed(lower, DataPaths.Trail.ROOT);
    }

    private Node typed(Node node, DataPaths.Trail trail) {
        if (!(node instanceof Scalar scalar)) {
            return withParts(node, trail, this::typed);
        }
        if (!scalar.text().contains("${")) {
            return scalar;
        }
        try {
            DataPaths.Found whole = wholeValue(Template.parse(scalar.text()), trail);
            return whole == null
                    ? scalar.expandedTo(scalar.text())
                    : done.getOrDefault(whole.trail(), whole.node()).inPlaceOf(scalar);
        } catch (Template.Malformed e) {
            return scalar;
        }
    }

    /** A directive's text. Returns null after reporting why it has none. */
    public @Nullable LocatedText in(LocatedText word) {
        Template template = parse(word.text(), word.at());
        String text = template == null ? null : text(template, OUTSIDE, word.at());
        waiting.remove(OUTSIDE);
        return text == null ? null : new LocatedText(text, word.at());
    }

    private Node expand(Node node, DataPaths.Trail trail) {
        if (node instanceof Scalar scalar && !scalar.text().contains("${")) {
            return node;
        }
        Node known = done.get(trail);
        if (known == null) {
            known = node instanceof Scalar scalar ? scalar(scalar, trail) : withParts(node, trail, this::expand);
            done.put(trail, known);
        }
        return known;
    }

    /** A list or a mapping, with each part changed. */
    private static Node withParts(Node node, DataPaths.Trail trail, BiFunction<Node, DataPaths.Trail, Node> change) {
        if (node instanceof Sequence list) {
            List<Node> items = new ArrayList<>(list.items().size());
            for (Node item : list.items()) {
                items.add(change.apply(item, trail.then(Integer.toString(items.size()))));
            }
            return list.with(items);
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : ((Mapping) node).entries()) {
            entries.add(new Entry(entry.key(), change.apply(entry.value(), trail.then(entry.name()))));
        }
        return ((Mapping) node).with(entries);
    }

    /** The value that a template stands for, type and all, if it is one placeholder for a path. */
    private DataPaths.@Nullable Found wholeValue(Template template, DataPaths.Trail trail) {
        if (template.pieces().size() != 1 || !(template.pieces().get(0) instanceof Template.Placeholder only)) {
            return null;
        }
        DataPaths.Found found = paths.find(only.name(), trail);
        return found != null && found.node().isNull() && only.fallback() != null ? null : found;
    }

    private Node scalar(Scalar scalar, DataPaths.Trail trail) {
        Template template = growth.isRefused() ? null : parse(scalar.text(), scalar.at());
        Node result = null;
        if (template != null) {
            DataPaths.Found whole = wholeValue(template, trail);
            if (whole != null) {
                Node value = follow(whole, trail, scalar.at());
                boolean fits = value != null && growth.allowsCopy(value, trail.depth(), scalar.at());
                result = value != null && fits ? value.inPlaceOf(scalar) : null;
            } else {
                String text = text(template, trail, scalar.at());
                result = text == null ? null : scalar.expandedTo(text);
            }
        }
        waiting.remove(trail);
        return result == null ? scalar.asText("") : result;
    }

    private @Nullable String text(Template template, DataPaths.Trail trail, Place at) {
        StringBuilder text = new StringBuilder();
        boolean whole = true;
        for (Template.Piece piece : template.pieces()) {
            String part = piece instanceof Template.Placeholder placeholder
                    ? valueOf(placeholder, trail, at)
                    : ((Template.Text) piece).text();
            if (part != null && growth.allowsText(part.length(), at)) {
                text.append(part);
            } else {
                whole = false;
            }
        }
        return whole ? text.toString() : null;
    }

    private @Nullable String valueOf(Template.Placeholder placeholder, DataPaths.Trail trail, Place at) {
        Template fallback = placeholder.fallback();
        DataPaths.Found found = paths.find(placeholder.name(), trail);
        if (found == null) {
            Optional<String> property = properties.ask(placeholder.name());
            if (property.isEmpty() && fallback == null) {
                reportUnknown(placeholder.name(), trail, at);
            }
            return property.isEmpty() && fallback != null ? text(fallback, trail, at) : property.orElse(null);
        }
        Node value = follow(found, trail, at);
        if (value instanceof Scalar scalar) {
            return !scalar.isNull() ? scalar.text() : fallback == null ? "" : text(fallback, trail, at);
        }
        if (value != null) {
            problems.error(
                    at,
                    written(placeholder.name()) + " is " + value.describe() + ", which cannot be part of a text",
                    "name a single value inside it, or make the placeholder the whole value");
        }
        return null;
    }

    /** Returns null after reporting a cycle. */
    private @Nullable Node follow(DataPaths.Found target, DataPaths.Trail from, Place at) {
        if (done.containsKey(target.trail())) {
            return done.get(target.trail());
        }
        waiting.put(from, written(target.trail().toString()));
        if (waiting.keySet().stream().anyMatch(trail -> isAtOrBelow(trail, target.trail()))) {
            List<String> cycle = waiting.entrySet().stream()
                    .dropWhile(link -> !isAtOrBelow(link.getKey(), target.trail()))
                    .map(Map.Entry::getValue)
                    .toList();
            problems.error(
                    at,
                    "these placeholders lead back to themselves in a cycle: " + Texts.some(cycle),
                    "give one of them a value of its own");
            return null;
        }
        if (waiting.size() > LONGEST_CHAIN) {
            problems.error(
                    at,
                    "more than " + LONGEST_CHAIN + " placeholders wait for each other here",
                    "put each value above those that use it");
            return null;
        }
        return expand(target.node(), target.trail());
    }

    private static boolean isAtOrBelow(DataPaths.@Nullable Trail trail, DataPaths.Trail other) {
        return trail != null && (trail.equals(other) || isAtOrBelow(trail.parent(), other));
    }

    private void reportUnknown(String name, DataPaths.Trail trail, Place at) {
        String nearest = null;
        if (unknown++ < MOST_SUGGESTED) {
            Set<String> names = paths.some();
            names.remove(trail.toString());
            names.addAll(new TreeSet<>(properties.known()));
            nearest = Suggestions.nearest(name, names);
        }
        String brief = Texts.brief(name);
        problems.error(
                at,
                written(name) + " is no path in this definition and no property of the build",
                (nearest == null ? "set it" : "did you mean " + written(nearest) + "? Else set it") + " with -D" + brief
                        + "=..., give it a default like ${" + brief + ":none}, or write $${" + brief
                        + "} to keep it as text");
    }

    private @Nullable Template parse(String text, Place at) {
        try {
            return Template.parse(text);
        } catch (Template.Malformed e) {
            problems.error(
                    at,
                    String.valueOf(e.getMessage()),
                    "write it like ${name} or ${name:default}; for the text ${, write $${");
            return null;
        }
    }

    private static String written(String name) {
        return "${" + Texts.brief(name) + "}";
    }
}
