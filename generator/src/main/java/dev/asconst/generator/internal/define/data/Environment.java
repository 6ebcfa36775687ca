package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.source.Place;

/**
 * A definition's data as one environment has it.
 *
 * @param name such as "prod", or "" if {@code $overrides} has no placeholder
 * @param at the start of its file, or the place of {@code $overrides} if it has none
 * @param isChosen whether it is this build's
 * @param isWhole false for the data below the last of several files, which is checked since that file may hide a fault
 */
public record Environment(String name, Place at, Node root, boolean isChosen, boolean isWhole) {
    public Environment withRoot(Node newRoot) {
        return new Environment(name, at, newRoot, isChosen, isWhole);
    }
}
