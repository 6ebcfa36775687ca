package dev.asconst.generator;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run did. Only the generator makes these.
 *
 * @param problems every error and warning, in the order of their places
 * @param sources the definition and data files that were read
 * @param changed the files that were written or removed
 * @param summary a short account for a person to read
 */
public record Result(List<Problem> problems, List<Path> sources, List<Path> changed, String summary) {
    public Result {
        problems = List.copyOf(problems);
        sources = List.copyOf(sources);
        changed = List.copyOf(changed);
    }

    /** Returns whether there was no error. */
    public boolean succeeded() {
        for (Problem problem : problems) {
            if (problem.isError()) {
                return false;
            }
        }
        return true;
    }
}
