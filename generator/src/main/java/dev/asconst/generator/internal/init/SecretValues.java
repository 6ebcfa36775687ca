package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.advice.Secrets;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.ScalarKind;
import dev.asconst.generator.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Points out the values that should not be compiled into a jar. It never repeats one. */
final class SecretValues {
    private SecretValues() {}

    /** {@code owners} are a configuration, or a table's rows. */
    static void judge(List<Node> owners, Proposal proposal) {
        Set<String> paths = new LinkedHashSet<>();
        Map<String, Boolean> byPath = new HashMap<>();
        for (Node owner : owners) {
            NodeAtPath.forEachValue(owner, (path, value) -> {
                boolean couldBeOne = value.kind() != ScalarKind.BOOLEAN
                        && !value.text().isBlank()
                        && !value.text().startsWith("${");
                if (couldBeOne && (byPath.computeIfAbsent(path, Secrets::isSecret) || Secrets.holdsOne(value.text()))) {
                    paths.add(path);
                }
            });
        }
        if (!paths.isEmpty()) {
            proposal.caution("Caution: " + Texts.some(paths)
                    + " may be secret, and would be baked into the jar. Leave such a value out with "
                    + "$except or $fields, and read it at run time.");
        }
    }
}
