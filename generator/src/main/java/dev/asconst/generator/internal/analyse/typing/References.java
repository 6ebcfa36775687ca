package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.node.Node;

/** The other definitions of a run, as far as typing needs them. */
public interface References {
    /** The type that a name stands for. After reporting a bad name, {@link Basic#ANY}, which any value fits. */
    Type resolve(Declared.Named name);

    /** The member that a key names. After reporting a bad key, a stand-in. */
    Value link(Node.Scalar key, Type.Reference type);
}
