package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.define.data.CommaLists;
import dev.asconst.generator.internal.define.data.Data;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Scalar;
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
        BiFunction<Node, Site, Node> reader =
                (node, site) -> node instanceof Scalar scalar ? read(scalar, site, data) : node;
        return data.map(new ValueWalker(outline, Position.of(outline), reader)::walk);
    }

    private static Node read(Scalar scalar, Site site, Data data) {
        Declared declared = site.type().declared();
        Position position = site.position();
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
