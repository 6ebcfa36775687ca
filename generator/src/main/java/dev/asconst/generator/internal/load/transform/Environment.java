package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.tree.Node;

/**
 * A definition's data as one environment has it.
 *
 * @param name such as "prod", or "" if {@code $overrides} has no placeholder
 * @param at the start of its file, or the place of {@code $overrides} if it has none
 * @param isChosen whether it is this build's
 * @param isWhole false for the data below the last of several files, which is checked since that file may hide a fault
 */
public record Environment(String name, Location at, Node root, boolean isChosen, boolean isWhole) {
    public Environment withRoot(Node newRoot) {
        return new Environment(name, at, newRoot, isChosen, isWhole);
    }
}
