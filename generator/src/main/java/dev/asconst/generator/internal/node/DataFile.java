package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A parsed file.
 *
 * @param documents the empty ones too, so that they keep their numbers
 * @param doubts the values that may not mean what their writer meant, by their offsets
 */
public record DataFile(SourceFile source, List<Node> documents, Map<Integer, Doubt> doubts) {

    public List<Node> filledDocuments() {
        List<Node> filled = new ArrayList<>();
        for (Node document : documents) {
            if (!document.isNull()) {
                filled.add(document);
            }
        }
        return filled;
    }
}
