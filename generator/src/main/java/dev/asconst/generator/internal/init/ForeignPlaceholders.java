package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.text.Texts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Points out the values that another tool fills in before the application reads them. */
final class ForeignPlaceholders {
    /** Those of Maven's resource filtering under Spring Boot, and of ERB. */
    private static final Pattern MARK = Pattern.compile("(?<![\\w@])@[A-Za-z][\\w.-]*+@(?![\\w@])|<%=");

    private ForeignPlaceholders() {}

    static boolean areIn(String text) {
        return MARK.matcher(text).find();
    }

    /** {@code owners} are a table's rows, or the root of the settings. */
    static void pointOut(List<Node> owners, Proposal proposal) {
        Set<String> paths = new LinkedHashSet<>();
        for (Node owner : owners) {
            NodeAtPath.forEachValue(owner, (path, value) -> {
                if (areIn(value.text())) {
                    paths.add(path);
                }
            });
        }
        if (!paths.isEmpty()) {
            proposal.caution(
                    "Caution: a placeholder such as @name@ or <%= name %> is another tool's, and stays text in "
                            + Texts.some(paths)
                            + ". Give such a key its value in the definition, which with $expand: true "
                            + "may be ${name}.");
        }
    }
}
