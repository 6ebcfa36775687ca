package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.ScalarKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a directive exists, is in its place and has a value of the right form. */
final class DirectiveChecks {
    /** What other tools call {@code $from}. */
    private static final Set<String> INCLUDES =
            Set.of("$ref", "$include", "$includes", "$import", "$imports", "$extends", "$file", "$source");

    private DirectiveChecks() {}

    /** Returns the entry's directive, or null after reporting what is wrong with it. */
    static @Nullable Directive check(Entry entry, Directive.Level level, Problems problems) {
        Directive directive = Directive.named(entry.name());
        String escape = "write $" + Texts.brief(entry.name()) + " if it is a key of your data";
        if (directive == null) {
            List<String> known =
                    Stream.of(Directive.values()).map(Directive::toString).toList();
            String where = level == Directive.Level.MEMBER ? ", at the top of the definition" : "";
            String nearest = INCLUDES.contains(entry.name().toLowerCase(Locale.ROOT))
                    ? Directive.FROM + where
                    : Suggestions.nearest(entry.name(), known);
            String fix = nearest == null ? "remove it, or " + escape : "did you mean " + nearest + "? Or " + escape;
            if (nearest == null && FromOption.words().contains(entry.name().substring(1))) {
                fix = "it is an option of a file: " + Texts.option(entry.name().substring(1), "...");
            }
            problems.error(entry.key().at(), "unknown directive " + Texts.brief(entry.name()), fix);
            return null;
        }
        if (!directive.isAllowedAt(level)) {
            String home = level == Directive.Level.MEMBER ? "at the top of the definition" : "on a member";
            problems.error(entry.key().at(), directive + " belongs " + home, "move it there, or " + escape);
            return null;
        }
        if (directive.form() == Directive.Form.PAIRS && isSplitAtComma(entry.value(), problems)) {
            return null;
        }
        boolean isOnMember = directive == Directive.ANNOTATIONS && level == Directive.Level.MEMBER;
        Node misfit = misfit(isOnMember ? Directive.Form.TEXTS : directive.form(), entry.value());
        if (misfit != null) {
            problems.error(
                    misfit.at(),
                    directive.expectation() + ", and this is " + misfit.describe(),
                    "write it like " + directive.example());
            return null;
        }
        return directive;
    }

    static @Nullable Node misfit(Directive.Form form, Node value) {
        return switch (form) {
            case ANY -> null;
            case FLAG -> isFlag(value) ? null : value;
            case TEXT -> isText(value) ? null : value;
            case TEXTS -> first(Directives.items(value), item -> !isText(item));
            case ANNOTATIONS ->
                (value instanceof Mapping mapping ? values(mapping) : List.of(value))
                        .stream()
                                .map(each -> misfit(Directive.Form.TEXTS, each))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null);
            case LAYERS, LOOKUPS -> first(Directives.items(value), item -> !isText(item) && !(item instanceof Mapping));
            case PAIRS -> value instanceof Mapping mapping ? first(values(mapping), item -> !isText(item)) : value;
            case VALUES -> value instanceof Mapping mapping ? first(values(mapping), Node::isNull) : value;
            case FILTER_OR_PATHS -> misfit(listsPaths(value) ? Directive.Form.TEXTS : Directive.Form.FILTER, value);
            case FILTER ->
                Directives.items(value).stream()
                        .map(DirectiveChecks::misfitInFilter)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        };
    }

    /** Whether the value of {@code $except} is in the form of paths, as its first item tells. */
    static boolean listsPaths(Node value) {
        List<Node> items = Directives.items(value);
        return !items.isEmpty() && isText(items.get(0));
    }

    private static @Nullable Node misfitInFilter(Node alternative) {
        return alternative instanceof Mapping mapping
                ? first(
                        values(mapping),
                        item -> first(Directives.items(item), each -> !(each instanceof Scalar)) != null)
                : alternative;
    }

    private static @Nullable Node first(List<Node> nodes, Predicate<Node> test) {
        return nodes.stream().filter(test).findFirst().orElse(null);
    }

    private static List<Node> values(Mapping mapping) {
        return mapping.entries().stream().map(Entry::value).toList();
    }

    private static boolean isFlag(Node node) {
        return node instanceof Scalar scalar && scalar.kind() == ScalarKind.BOOLEAN;
    }

    private static boolean isText(Node node) {
        return node instanceof Scalar scalar
                && !(scalar.isNull() && scalar.text().isEmpty());
    }

    /** Inside braces YAML ends a plain value at a comma, and takes the rest of a tuple for another key. */
    private static boolean isSplitAtComma(Node value, Problems problems) {
        boolean split = false;
        for (Entry pair : value.entries()) {
            if (pair.value() instanceof Scalar type && type.text().contains("<")) {
                String source = type.file().text();
                String rest = source.substring(type.offset(), type.file().lineEnd(type.offset()));
                if (rest.startsWith(type.text()) && isOpen(type.text())) {
                    int end = type.text().length();
                    while (end < rest.length() && (isOpen(rest.substring(0, end)) || rest.charAt(end) == '?')) {
                        end++;
                    }
                    if (rest.substring(type.text().length()).stripLeading().startsWith(",")) {
                        problems.error(
                                type.at(),
                                "YAML split this type at the comma, because it is inside {...} without quotes",
                                "put it in quotes: " + Texts.yamlKey(pair.name()) + ": '"
                                        + Texts.brief(rest.substring(0, end)) + "'");
                        split = true;
                    }
                }
            }
        }
        return split;
    }

    private static boolean isOpen(String type) {
        return type.replace(">", "").length() > type.replace("<", "").length();
    }
}
