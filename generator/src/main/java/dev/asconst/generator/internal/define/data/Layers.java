package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.List;
import java.util.Set;

/**
 * What a definition's data is made of.
 *
 * @param nodes from the lowest layer to the definition's own data
 * @param ofEnvironment the files that a placeholder has chosen in {@code $from}
 */
public record Layers(List<Node> nodes, Set<SourceFile> ofEnvironment, List<OverrideLayer> overrides) {}
