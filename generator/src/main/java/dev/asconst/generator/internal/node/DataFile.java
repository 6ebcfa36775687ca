package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** A parsed file. Its documents include the empty ones, so that they keep their numbers. */
public record DataFile(SourceFile source, List<Node> documents, Remarks remarks) {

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
