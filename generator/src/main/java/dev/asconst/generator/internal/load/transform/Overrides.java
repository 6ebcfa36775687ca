package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.model.EnvironmentSelector;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the files of {@code $overrides} hold.
 *
 * @param environments this build's first; none if the definition has no {@code $overrides}
 * @param lacksLayer whether this build lacks an optional file
 * @param chooser null unless it is a record with a variable in that path
 */
public record Overrides(
        List<OfEnvironment> environments,
        boolean lacksLayer,
        @Nullable EnvironmentSelector chooser) {
    /** One environment's overrides. {@code layers} are the data of its files, the lowest first. */
    public record OfEnvironment(String name, Location at, PlaceholderScope scope, List<Node> layers) {}

    Set<SourceFile> files() {
        Set<SourceFile> files = new HashSet<>();
        for (OfEnvironment environment : environments) {
            for (Node layer : environment.layers()) {
                files.add(layer.file());
            }
        }
        return files;
    }
}
