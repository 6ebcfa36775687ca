package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.node.Node;

/** The other definitions of a run, and the classes outside it, as far as typing needs them. */
public interface References {
    /** The type that a name stands for. After reporting a bad name, {@link Basic#ANY}, which any value fits. */
    Type resolve(Declared.Named name);

    /** The same for a class that exists already. */
    Type resolve(Declared.Existing name);

    /** The constant that a value names. After reporting a bad value, a stand-in. */
    Value constant(Node.Scalar value, Type.Existing type);

    /** The member that a key names. After reporting a bad key, a stand-in. */
    Value link(Node.Scalar key, Type.Reference type);
}
