package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed file.
 *
 * @param documents the empty ones too, so that they keep their numbers
 * @param skippedRows a table's remarks and repeated headers, as rows
 */
public record DataFile(SourceFile source, List<Node> documents, List<Node> skippedRows) {
    public DataFile(SourceFile source, List<Node> documents) {
        this(source, documents, List.of());
    }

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
