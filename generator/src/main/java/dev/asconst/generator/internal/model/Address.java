package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.Location;
import org.jspecify.annotations.Nullable;

/**
 * A definition's name, and where it came from, so that a target that cannot use it can say what to change.
 *
 * @param nameAt null if the name is the file's
 * @param packageAt null if the package is the build's and the folder's
 * @param folder the file's folder below the input, or ""
 * @param isInBuildsDefault whether it has, for want of any package, one that the build has made up, as Maven does of
 * the groupId
 */
public record Address(
        QualifiedName name,
        Location at,
        @Nullable Location nameAt,
        @Nullable Location packageAt,
        String folder,
        boolean isInBuildsDefault) {}
