package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.source.SourceFile;
import java.util.Map;
import java.util.Set;

/**
 * For which build placeholders are replaced.
 *
 * @param choices the value of each placeholder that chooses the environment, which no key of the data can hide
 * @param isThisBuild false for another environment, in which a name with no value is left unresolved
 * @param otherBuildsFiles the files that only that build reads, where this build's properties do not count
 */
public record PlaceholderScope(Map<String, String> choices, boolean isThisBuild, Set<SourceFile> otherBuildsFiles) {
    public static final PlaceholderScope NO_ENVIRONMENT = new PlaceholderScope(Map.of(), true, Set.of());
}
