package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.problems.Problems;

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

    /** Notes a scalar that was taken for a number of this type. */
    void noteNumber(Scalar scalar, Basic type) {
        numbers.note(scalar, type);
    }

    /** Shows any doubt about a value that does not fit its declared type, which then has settled nothing. */
    void explain(Node node) {
        Doubt doubt = outline.definition().data().doubts().about(node);
        if (doubt != null) {
            problems.doubt(doubt);
        }
    }

    void report() {
        if (outline.shape() == Shape.KEYS && outline.isList() && outline.rules().declaresKeyType()) {
            return;
        }
        Position top = new Position();
        for (Item item : outline.top()) {
            visit(
                    item.value(),
                    item.path().type(),
                    true,
                    outline.shape() == Shape.TABLE
                            ? top
                            : top.ofField(item.key().text()));
        }
        if (outline.shape() != Shape.KEYS) {
            top.forEach(new ColumnDoubts(outline, numbers, problems)::report);
        }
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
        if (doubt != null && (declared == null || doubt.outlastsTypes())) {
            problems.doubt(doubt);
        }
        if (node instanceof Mapping mapping) {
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
                numbers.report((Scalar) node);
            }
        }
    }
}
