package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.Map;
import java.util.Set;

/** Finds the placeholders that can only be meant for asconst, in a definition that does not replace them. */
final class UnexpandedPlaceholders {
    private UnexpandedPlaceholders() {}

    /** Finds such placeholders in these files. In any other, a placeholder for a path is for the file's own program. */
    static void find(Node data, Set<SourceFile> ownFiles, Map<Location, Finding> findings) {
        if (!mayHavePlaceholder(data)) {
            return;
        }
        PathIndex paths = new PathIndex(data);
        PathIndex.forEachScalar(data, PathIndex.Trail.ROOT, (value, trail) -> {
            boolean isKey = data instanceof Sequence && trail.depth() == 1;
            if (isKey || !mayHavePlaceholder(value)) {
                return;
            }
            for (PlaceholderText.Piece piece : PlaceholderText.piecesOf(value.text())) {
                if (!(piece instanceof PlaceholderText.Placeholder placeholder)) {
                    continue;
                }
                String name = placeholder.name().asText();
                // Any other name may be for Spring, or for a template engine.
                if (name != null
                        && (placeholder.isOfProject()
                                || (ownFiles.contains(value.file()) && paths.find(name, trail) != null))) {
                    findings.put(
                            value.at(),
                            new Finding(
                                    Finding.Excuse.NAMED_TYPE,
                                    value.at(),
                                    Placeholders.written(name) + " would stay as it is written, "
                                            + "since this definition does not replace placeholders",
                                    "add $expand: true to replace them, or $expand: false to keep them as text"));
                    return;
                }
            }
        });
    }

    /** Whether any value has a placeholder. Most data has none, and then its paths need not be built. */
    private static boolean mayHavePlaceholder(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text().contains("${");
        }
        for (Node child : node.children()) {
            if (mayHavePlaceholder(child)) {
                return true;
            }
        }
        return false;
    }
}
