package dev.asconst.generator.internal.yaml;

import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed file. Its documents include the empty ones, so that they keep their numbers. */
public record YamlFile(SourceFile source, List<Node> documents, Comments comments) {
    /** Returns null after reporting a fault that leaves nothing to go on with. */
    public static @Nullable YamlFile parse(SourceFile source, Problems problems) {
        return new YamlReader(source, problems).read();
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
