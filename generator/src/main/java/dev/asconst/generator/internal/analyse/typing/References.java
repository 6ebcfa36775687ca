package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.tree.Node;

/** The other definitions of a run, and the classes outside it, as far as typing needs them. */
public interface References {
    /** The type that a name stands for. After reporting a bad name, {@link ScalarType#ANY}, which any value fits. */
    Type resolve(TypeExpression.Named name);

    /** The type for a class that {@code java<T>} names. After reporting a bad name, {@link ScalarType#ANY}. */
    Type resolve(TypeExpression.JavaClassType name);

    /** The constant that a value names. After reporting a bad value, a stand-in. */
    Value constant(Node.Scalar value, Type.JavaClassType type);

    /** The member that a key names. After reporting a bad key, a stand-in. */
    Value link(Node.Scalar key, Type.Reference type);
}
