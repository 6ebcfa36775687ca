package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of one entry of {@code $overrides}.
 *
 * @param chosen that of this build, or null if it overrides nothing
 * @param others that of each other environment
 * @param isAbsent whether it is optional, and this build lacks it
 */
public record OverrideLayer(@Nullable Node chosen, List<Node> others, boolean isAbsent) {
    List<SourceFile> files() {
        return Stream.concat(Stream.ofNullable(chosen), others.stream())
                .map(Node::file)
                .toList();
    }
}
