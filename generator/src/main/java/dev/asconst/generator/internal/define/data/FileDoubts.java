package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.problems.Doubt;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The doubts about the files of one definition. A doubt is about a text, so it is found by a node's place. */
public final class FileDoubts {
    private final Map<SourceFile, Map<Integer, Doubt>> byFile = new HashMap<>();
    private final Map<Place, Doubt> added = new HashMap<>();

    public FileDoubts(Collection<DataFile> files) {
        for (DataFile file : files) {
            if (!file.doubts().isEmpty()) {
                // Two layers may be one file, of which one has settled a doubt with its options.
                byFile.merge(
                        file.source(), file.doubts(), (first, later) -> later.size() < first.size() ? later : first);
            }
        }
    }

    /** Adds one that only this definition has about a value. */
    void add(Doubt doubt) {
        added.put(doubt.at(), doubt);
    }

    public boolean isEmpty() {
        return byFile.isEmpty() && added.isEmpty();
    }

    public @Nullable Doubt about(Node node) {
        Doubt own = added.isEmpty() ? null : added.get(node.at());
        return own != null ? own : byFile.getOrDefault(node.file(), Map.of()).get(node.offset());
    }
}
