package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The doubts about the files of one definition. A doubt is about a text, so it is found by a node's place. */
public final class FileDoubts {
    private final Map<SourceFile, Map<Integer, Doubt>> byFile = new HashMap<>();

    public FileDoubts(Collection<DataFile> files) {
        for (DataFile file : files) {
            if (!file.doubts().isEmpty()) {
                // Two layers may be one file, of which one has settled a doubt with its options.
                byFile.merge(
                        file.source(), file.doubts(), (first, later) -> later.size() < first.size() ? later : first);
            }
        }
    }

    public boolean isEmpty() {
        return byFile.isEmpty();
    }

    public @Nullable Doubt about(Node node) {
        return byFile.getOrDefault(node.file(), Map.of()).get(node.offset());
    }
}
