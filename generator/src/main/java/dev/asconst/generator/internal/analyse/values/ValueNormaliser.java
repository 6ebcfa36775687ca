package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.load.transform.CommaLists;
import dev.asconst.generator.internal.load.transform.Data;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.function.BiFunction;

/** Gives each value of a definition the meaning that its neighbours or its declared type show. */
public final class ValueNormaliser {
    private ValueNormaliser() {}

    /** Returns the definition's own data if every value is meant as its reader took it. */
    public static Data normalise(Outline outline) {
        Data data = outline.definition().data();
        if (outline.shape() == Shape.KEYS) {
            return data;
        }
        BiFunction<Node, ValuePath, Node> reader =
                (node, site) -> node instanceof Scalar scalar ? read(scalar, site, data) : node;
        return data.map(new ValueWalker(outline, ValueGroup.of(outline), reader)::walk);
    }

    private static Node read(Scalar scalar, ValuePath site, Data data) {
        TypeExpression declared = site.type().declared();
        ValueGroup position = site.position();
        if (declared == null && data.isOverride(scalar)) {
            // An override is read as the type below it, and a list there need not be declared.
            return position.hasList()
                    ? CommaLists.split(
                            scalar, Scalars.commonType(position.ofItems().inferred()))
                    : position.reader().readOverride(scalar);
        }
        return position.reader().read(scalar, declared);
    }
}
