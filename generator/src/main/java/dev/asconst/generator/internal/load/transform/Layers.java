package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import java.util.List;
import java.util.Set;

/**
 * What a definition's data is made of.
 *
 * @param nodes from the lowest layer to the definition's own data
 * @param definitionFile the definition's file
 * @param ofEnvironment the files that a placeholder has chosen in {@code $from}
 * @param firstAbsent how many of the nodes lie below the first optional layer that is absent; or -1 if none is
 * @param skippedRows the remarks and repeated headers of the tables among them
 * @param selectedFrom the documents of which {@code $select} takes a part
 */
public record Layers(
        List<Node> nodes,
        SourceFile definitionFile,
        Set<SourceFile> ofEnvironment,
        int firstAbsent,
        List<Node> skippedRows,
        List<PathIndex> selectedFrom) {}
