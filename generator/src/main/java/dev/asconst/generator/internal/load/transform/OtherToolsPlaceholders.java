package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds the placeholders in a configuration that another tool was meant to replace. */
public final class OtherToolsPlaceholders {
    /** Matches a placeholder of Maven's resource filtering under Spring Boot, or of ERB. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![\\w@])@([A-Za-z][\\w.-]*+)@(?![\\w@])|<%=");

    private OtherToolsPlaceholders() {}

    public static boolean areIn(String text) {
        return (text.indexOf('@') >= 0 || text.contains("<%="))
                && PLACEHOLDER.matcher(text).find();
    }

    static void find(Node node, Map<Location, Finding> findings) {
        for (Node child : node.children()) {
            find(child, findings);
        }
        // What a property of the build gives is never looked into.
        if (node instanceof Scalar value && value.style() != Node.ScalarStyle.EXPANDED && areIn(value.text())) {
            String meant = value.text().contains("<%=")
                    ? ""
                    : PLACEHOLDER.matcher(value.text()).replaceAll("\\${$1}");
            findings.put(
                    value.at(),
                    new Finding(
                            Finding.Excuse.NAMED_TYPE,
                            value.at(),
                            "this value has another tool's placeholder, which would stay text; "
                                    + "if all placeholders are for other tools, write $expand: false",
                            "write " + (meant.isEmpty() ? "it like ${name}" : Texts.yamlKey(meant)),
                            meant));
        }
    }
}
