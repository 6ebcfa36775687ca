package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds cycles among placeholders. It has the values being expanded, each with the placeholder that it waits for. */
final class CycleDetector {
    /** The longest chain of placeholders, each link of which takes some of the stack. */
    private static final int LONGEST_CHAIN = 200;

    private final Map<PathIndex.Trail, String> links = new LinkedHashMap<>();
    private final Problems problems;

    CycleDetector(Problems problems) {
        this.problems = problems;
    }

    /** Lets one value wait for another. Returns false after reporting a cycle, or too long a chain. */
    boolean begin(PathIndex.Trail from, PathIndex.Trail target, Location at) {
        links.put(from, Placeholders.written(target.toString()));
        if (links.keySet().stream().anyMatch(trail -> isAtOrBelow(trail, target))) {
            List<String> cycle = links.entrySet().stream()
                    .dropWhile(link -> !isAtOrBelow(link.getKey(), target))
                    .map(Map.Entry::getValue)
                    .toList();
            problems.error(
                    at,
                    "these placeholders lead back to themselves in a cycle: " + Texts.some(cycle),
                    "give one of them a value of its own");
            return false;
        }
        if (links.size() > LONGEST_CHAIN) {
            problems.error(
                    at,
                    "more than " + LONGEST_CHAIN
                            + " placeholders form a chain here, each needing the value of the next",
                    "put each value above those that use it");
            return false;
        }
        return true;
    }

    void end(PathIndex.Trail from) {
        links.remove(from);
    }

    private static boolean isAtOrBelow(PathIndex.@Nullable Trail trail, PathIndex.Trail other) {
        return trail != null && (trail.equals(other) || isAtOrBelow(trail.parent(), other));
    }
}
