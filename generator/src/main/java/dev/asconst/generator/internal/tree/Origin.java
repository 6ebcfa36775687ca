package dev.asconst.generator.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that a lone placeholder stands for, whose declared type goes with it.
 *
 * @param steps the way to it from the top of the data
 * @param earlier where that value is from, if it is such a placeholder too
 */
public record Origin(List<Step> steps, @Nullable Origin earlier) {
    /** A mapping's key, or a row's; or else, with no key, a list's item. */
    public record Step(@Nullable String key, int index) {}
}
