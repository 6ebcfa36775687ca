package dev.asconst.generator.internal.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a definition's filters have taken out of its table.
 *
 * @param names as a message names them: "$where", "$except" or both
 */
public record Filters(String names, Set<String> droppedKeys) {
    /** The filter that dropped the row with this key, or null if none did. */
    public @Nullable String dropping(String key) {
        return droppedKeys.contains(key) ? names : null;
    }
}
