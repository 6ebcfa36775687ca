package dev.asconst.generator.internal.analyse.outline;

import dev.asconst.generator.internal.analyse.rules.BoundPath;
import dev.asconst.generator.internal.load.directives.MemberSettings;
import dev.asconst.generator.internal.load.transform.Environment;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.List;

/**
 * An entry of a definition: a top-level key, a row, or a tree's leaf with its dotted path as key.
 *
 * @param value the definition's own, which decides the type
 * @param overrides its value in each environment that changes it
 */
public record Item(
        Scalar key, Node value, List<EnvironmentValue> overrides, MemberSettings settings, Doc doc, BoundPath path) {
    public Node valueIn(Environment environment) {
        for (EnvironmentValue override : overrides) {
            if (override.environment() == environment) {
                return override.value();
            }
        }
        return value;
    }

    /** Its value in this build, whose environment comes first. */
    public Node chosenValue() {
        return !overrides.isEmpty() && overrides.get(0).environment().isChosen()
                ? overrides.get(0).value()
                : value;
    }

    /** A row's fields; none if it is empty. */
    public List<Entry> fields() {
        return value.entries();
    }

    /** Whether it is a mapping to go into, and not one value. */
    public boolean isBranch() {
        return !fields().isEmpty() && path.type().declared() == null;
    }
}
