package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Template;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports each finding whose value reaches the generated code. The one rule for what excuses a finding is here. */
public final class ValueChecker {
    private final Outline outline;
    private final Data data;
    private final Set<Node> respelt;
    private final Map<Node, Finding> ofFields;
    private final Problems problems;

    private ValueChecker(Outline outline, ValueGroup top, Set<Node> respelt, Problems problems) {
        this.outline = outline;
        this.respelt = respelt;
        this.problems = problems;
        data = outline.definition().data();
        ofFields = FieldChecker.findings(outline, top);
    }

    /** {@code respelt} has, by identity, the numbers whose type has dropped a last zero or a plus sign. */
    public static void check(Outline outline, Set<Node> respelt, Problems problems) {
        ValueGroup top = ValueGroup.of(outline);
        ValueWalker walker = new ValueWalker(outline, top, new ValueChecker(outline, top, respelt, problems)::visit);
        for (Node tree : outline.definition().data().trees()) {
            walker.walk(tree);
        }
    }

    private Node visit(Node node, ValuePath site) {
        Scalar key = site.key();
        // In a list of rows the key is a cell, and is visited as that.
        if (key != null && !(site.parent() == null && outline.isList())) {
            report(key.metadata().finding(), node, site);
        }
        report(node.metadata().finding(), node, site);
        report(ofFields.isEmpty() ? null : ofFields.get(node), node, site);
        report(data.findings().isEmpty() ? null : data.findings().get(node.at()), node, site);
        if (!respelt.isEmpty() && respelt.contains(node) && !ofFields.containsKey(node)) {
            report(lostSpelling((Scalar) node, site), node, site);
        }
        return node;
    }

    /** Finds an override whose spelling, such as 1.10, is lost in the type of the definition's value. */
    private static @Nullable Finding lostSpelling(Scalar number, ValuePath site) {
        boolean hasPlus = number.trimmed().startsWith("+");
        if (hasPlus && site.position().reader().hasNegative()) {
            return null;
        }
        return new Finding(
                Finding.Excuse.ANY_TYPE,
                number.at(),
                number.describe() + " would lose its " + (hasPlus ? "plus sign" : "last zero")
                        + ", since it gets the type of the definition's value",
                hasPlus
                        ? "if it is a number, declare its type in $types"
                        : "declare it in $types as decimal to keep the zero, or as double to drop it");
    }

    private void report(@Nullable Finding finding, Node node, ValuePath site) {
        if (finding != null && !isExcused(finding, site)) {
            problems.error(finding.at(), finding.excuse().name(), finding.message(), () -> fix(finding, node, site));
        }
    }

    private boolean isExcused(Finding finding, ValuePath site) {
        return switch (finding.excuse()) {
            case ANY_TYPE -> site.type().declared() != null;
            case NAMED_TYPE ->
                isKey()
                        ? outline.rules().declaresKeyType()
                        : outline.effects().noteNamed(site.named().type());
            case NONE -> false;
        };
    }

    /** Whether the values are the items of a list of keys. */
    private boolean isKey() {
        return outline.shape() == Shape.KEYS && outline.isList();
    }

    private String fix(Finding finding, Node node, ValuePath site) {
        String meant = finding.meant();
        boolean canGiveAnew = outline.definition().isFromData(node)
                && !data.isOverride(node)
                && !isKey()
                && !outline.settings().structure().keepsList();
        String fix = finding.fix();
        if (meant != null && canGiveAnew) {
            fix = "give it its value in the definition, with the line " + Texts.yamlKey(site.layerPath()) + ": "
                    + (meant.isEmpty() ? "..." : Texts.yamlKey(meant));
        }
        return switch (finding.excuse()) {
            case ANY_TYPE -> fix + "; or if it is text, " + declaring(site, "string");
            case NAMED_TYPE -> fix + "; or to accept it as it is read, " + declaring(site, typeOf(node, site));
            case NONE -> fix;
        };
    }

    /** The type that a value has already, as {@code $types} spells it. */
    private static String typeOf(Node node, ValuePath site) {
        if (node instanceof Mapping) {
            return "map<string?>";
        }
        TypeExpression declared = site.type().declared();
        if (declared == null) {
            return Scalars.commonType(site.position().inferred()).word();
        }
        Template.Syntax syntax = declared.syntax();
        if (syntax != null) {
            return syntax.word();
        }
        return declared.innermost() instanceof TypeExpression.Simple simple
                ? simple.type().word()
                : "...";
    }

    private String declaring(ValuePath site, String type) {
        if (isKey()) {
            return "add $types: {key: string}";
        }
        boolean isTable = outline.shape() == Shape.TABLE;
        ValuePath parent = site.parent();
        // A table's own field is optional by itself.
        boolean isField = isTable && parent != null && parent.parent() == null;
        String whole = site.position().hasEmpty() && !isField ? type + "?" : type;
        if (site.key() == null && parent != null) {
            return declaring(parent, "list<" + whole + ">");
        }
        return "add $types: {" + Texts.yamlKey(site.typePath(isTable)) + ": "
                + (whole.matches("\\w+") ? whole : "'" + whole + "'") + "}";
    }
}
