package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of one entry of {@code $overrides}.
 *
 * @param chosen that of this build, or null if it overrides nothing
 * @param others that of each other environment
 */
public record OverrideLayer(@Nullable Node chosen, List<Node> others) {}
