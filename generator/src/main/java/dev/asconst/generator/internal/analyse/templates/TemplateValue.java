package dev.asconst.generator.internal.analyse.templates;

import dev.asconst.generator.internal.analyse.outline.EnvironmentValue;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One value that is declared as a template.
 *
 * @param original the definition's, from which the method's parameters come
 * @param chosen the one in this build
 * @param all each of the environments' too, by its place in the data
 */
record TemplateValue(Scalar node, Template original, Template chosen, Map<Scalar, Template> all) {
    /** The most holes in one template: the JVM's 255 parameter slots have room for this many longs. */
    private static final int MAX_HOLES = 100;

    private static final int MAX_USES = 400;

    /** Returns null for a value that is empty, or after reporting a fault. */
    static @Nullable TemplateValue of(Item item, Template.Syntax syntax, Problems problems) {
        if (!(item.value() instanceof Scalar node)) {
            return null;
        }
        Map<Scalar, Template> all = new LinkedHashMap<>();
        Template original = parse(node, syntax, problems);
        if (original == null) {
            return null;
        }
        all.put(node, original);
        Template chosen = original;
        List<Node> replacements =
                item.overrides().stream().map(EnvironmentValue::value).toList();
        for (Scalar other : Nodes.only(Scalar.class, replacements)) {
            Template template = other.isUnresolved() ? null : parse(other, syntax, problems);
            if (template != null && keepsHoles(original, template, other, node, problems)) {
                all.put(other, template);
                chosen = other == item.chosenValue() ? template : chosen;
            }
        }
        return item.chosenValue().isNull() ? null : new TemplateValue(node, original, chosen, all);
    }

    private static @Nullable Template parse(Scalar node, Template.Syntax syntax, Problems problems) {
        Template template = TemplateParser.parse(node.isNull() ? node.asText("") : node, syntax, problems);
        if (template == null) {
            return null;
        }
        int positions = template.positions();
        if (Math.max(positions, template.names().size()) > MAX_HOLES
                || template.holes().size() > MAX_USES) {
            problems.error(
                    node.at(),
                    "a template is limited to " + MAX_HOLES + " holes, in " + MAX_USES + " places",
                    "split the text, or declare it as string");
            return null;
        }

        if (template.holes().isEmpty()) {
            reportOtherSyntax(node, syntax, problems);
        }
        return template;
    }

    private static void reportOtherSyntax(Scalar node, Template.Syntax declared, Problems problems) {
        for (Template.Syntax likely : HoleSyntaxGuesser.of(node.text())) {
            // The parser of named holes has reported other braces, and a MessageFormat has them only in quotes.
            boolean isNews = likely == Template.Syntax.PRINTF
                    || declared == Template.Syntax.PRINTF
                    || declared == Template.Syntax.SLF4J;
            if (likely != declared && isNews) {
                problems.error(
                        node.at(),
                        "this text has no hole of a " + declared.word() + ", so nothing in it is filled",
                        "if it has those of a " + likely.word() + ", declare it as that; else as string");
                return;
            }
        }
    }

    private static boolean keepsHoles(
            Template original, Template other, Scalar override, Scalar base, Problems problems) {
        boolean isSame = Set.copyOf(original.names()).equals(Set.copyOf(other.names()));
        if (!isSame) {
            problems.error(
                    override.at(),
                    "this override has " + describe(other) + ", and the definition's text has " + describe(original)
                            + ", which its method takes",
                    base.at(),
                    "the definition's text is here",
                    "give it the same holes, in any order");
        }
        if (isSame && other.needsLocale() && !original.needsLocale()) {
            problems.error(
                    override.at(),
                    "this override has a format that needs a Locale, and the definition's method takes none",
                    base.at(),
                    "the definition's text is here",
                    "use the same formats in both");
            return false;
        }
        return isSame;
    }

    private static String describe(Template template) {
        List<String> written =
                template.holes().stream().map(Template.Hole::written).toList();
        return written.isEmpty() ? "no hole" : Texts.some(written);
    }
}
