package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.transform.OtherToolsPlaceholders;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Points out the values that another tool fills in before the application reads them. */
final class ForeignPlaceholders {

    private ForeignPlaceholders() {}

    /** Adds a caution for each such value. {@code owners} are a table's rows, or the root of the settings. */
    static void pointOut(List<Node> owners, Proposal proposal) {
        Set<String> paths = new LinkedHashSet<>();
        for (Node owner : owners) {
            NodeAtPath.forEachValue(owner, (path, value) -> {
                if (OtherToolsPlaceholders.areIn(value.text())) {
                    paths.add(path);
                }
            });
        }
        // Under $config alone, generating refuses them itself.
        if (!paths.isEmpty() && (proposal.has(Directive.EXPAND) || !proposal.has(Directive.CONFIG))) {

            proposal.caution(
                    "Caution: a placeholder such as @name@ or <%= name %> is another tool's, and stays text in "
                            + Texts.some(paths)
                            + ". Give such a key its value in the definition, which with $expand: true "
                            + "may be ${name}.");
        }
    }
}
