package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Label;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Column;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Overridden;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.function.UnaryOperator;

/** Warns of the values that may not mean what their writer meant, unless a declared type settles it. */
final class Doubts {
    private final Outline outline;
    private final Problems problems;
    private final NumberDoubts numbers;

    Doubts(Outline outline, Problems problems) {
        this.outline = outline;
        this.problems = problems;
        numbers = new NumberDoubts(outline.definition().data().root(), problems);
    }

    /** Notes the type that a scalar was taken for. */
    void noteType(Scalar scalar, Basic type) {
        if (Scalars.isNumeric(type) || type == Basic.DURATION) {
            Overridden overridden = scalar.notes().overridden();
            numbers.note(overridden == null ? scalar : (Scalar) overridden.base(), type);
        }
    }

    /** The same for an override, which has its type whether or not it is in quotes. */
    void noteOverride(Scalar scalar, Basic type) {
        noteType(scalar, type);
        numbers.noteOverride(scalar);
    }

    /** Shows any doubt about a value that does not fit its declared type, which then has settled nothing. */
    void explain(Node node) {
        Doubt doubt = outline.definition().data().doubts().about(node);
        if (doubt != null) {
            problems.doubt(doubt);
        }
    }

    /** Warns of mappings that became a record, in so many lists, where their keys are more likely data. */
    void checkWidth(List<Mapping> mappings, Label label, int lists) {
        if (DataKeys.wouldBeWide(mappings)) {
            boolean ofRows = outline.shape() == Shape.TABLE && label.path().startsWith("*.");
            String path = Texts.yamlKey(label.path().substring(ofRows ? 2 : 0));
            UnaryOperator<String> listed = type -> "'" + "list<".repeat(lists) + type + ">".repeat(lists) + "'";
            problems.warning(
                    label.at(),
                    "the mappings here share few of their "
                            + Column.of(mappings).size() + " keys, so they become a wide record of Optionals",
                    "if the keys are data, write $types: {" + path + ": " + listed.apply(DataKeys.mapType(mappings))
                            + "}; to keep the record, declare it as " + listed.apply("record"));
        }
    }

    void report() {
        if (outline.shape() == Shape.KEYS && outline.isList() && outline.rules().declaresKeyType()) {
            return;
        }
        Position top = new Position();
        boolean keysAreFields = outline.shape() != Shape.TABLE && outline.shape() != Shape.KEYS;
        for (Item item : outline.top()) {
            visit(
                    item.value(),
                    item.path().type(),
                    true,
                    keysAreFields ? top.ofField(item.key().text()) : top);
        }
        if (outline.shape() != Shape.KEYS) {
            top.forEach(new ColumnDoubts(outline, numbers, problems)::report);
            top.forEach(new MixedColumns(outline, problems)::report);
        }
    }

    private void visitOverride(Node override, BoundType type) {
        Position position = new Position();
        visit(override, type, false, position);
        // Its neighbours play no part in its type.
        position.forEach(new ColumnDoubts(outline, numbers, problems)::plusSigns);
    }

    private void visit(Node node, BoundType own, boolean isMember, Position position) {
        BoundType bound = outline.rules().holding(own, node);
        boolean branch = isMember
                && outline.shape() != Shape.VALUES
                && bound.declared() == null
                && node instanceof Mapping mapping
                && !mapping.entries().isEmpty();
        BoundType type = isMember && !branch ? outline.rules().asValue(bound) : bound;
        Declared declared = type.declared();
        Doubt doubt = outline.definition().data().doubts().about(node);
        if (doubt != null && (declared == null || doubt.kind().outlastsTypes())) {
            problems.doubt(doubt);
        }
        Overridden overridden = node.notes().overridden();
        if (overridden != null && !branch) {
            visit(overridden.base(), own, isMember, position);
            overridden.replacements().forEach(override -> visitOverride(override, type));
        } else if (node instanceof Mapping mapping) {
            boolean isMap = declared != null && declared.withoutOptional() instanceof Declared.Container;
            for (Entry entry : mapping.entries()) {
                visit(
                        entry.value(),
                        type.key(entry.name()),
                        branch,
                        isMap ? position.ofItems() : position.ofField(entry.name()));
            }
        } else if (node instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                visit(list.items().get(i), type.item(i), false, position.ofItems());
            }
        } else if (!node.isNull()) {
            position.add((Scalar) node, declared);
            if (declared == null) {
                numbers.report((Scalar) node, position.name());
            }
        }
    }
}
