package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.define.directives.MemberSettings;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.node.Node.Scalar;
import java.util.List;

/** An entry of a definition: a top-level key, a row, or a tree's leaf with its dotted path as key. */
public record Item(Scalar key, Node value, MemberSettings settings, Doc doc, BoundPath path) {
    /** A row's fields; none if it is empty. */
    public List<Entry> fields() {
        return value.entries();
    }

    /** Whether it is a mapping to go into, and not one value. */
    public boolean isBranch() {
        return !fields().isEmpty() && path.type().declared() == null;
    }
}
