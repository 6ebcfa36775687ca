package dev.asconst.generator.internal.define.layers;

import dev.asconst.generator.internal.define.directives.DeclaredTypes;
import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import java.util.List;
import java.util.function.BiConsumer;

/** Lays one layer of data over another. */
public final class LayerMerger {
    private LayerMerger() {}

    public static Node merge(Node lower, Node upper, Settings settings, Problems problems) {
        Misspellings misspellings = new Misspellings(settings.structure(), problems);
        if (!mergesRows(lower, upper, settings)) {
            misspellings.check(lower, upper);
            NearMisses.check(lower, upper, problems);
        }
        return merge(lower, upper, settings, misspellings::check, problems);
    }

    /** Merges with no check that a new key was meant for a value below. */
    public static Node mergeUnchecked(Node lower, Node upper, Settings settings, Problems problems) {
        return merge(lower, upper, settings, (lowerRows, upperRows) -> {}, problems);
    }

    private static Node merge(
            Node lower, Node upper, Settings settings, BiConsumer<Node, Node> checkRows, Problems problems) {
        NewRows newRows = new NewRows(settings, new DeclaredTypes(settings.structure(), List.of(lower)));
        if (mergesRows(lower, upper, settings)) {
            return new RowMerger((Sequence) lower, settings.structure().key(), newRows, checkRows, problems)
                    .merge(upper);
        }
        return new Overlay(Draft.root("", lower, false), newRows, problems)
                .lay(upper)
                .toNode();
    }

    private static boolean mergesRows(Node lower, Node upper, Settings settings) {
        return lower instanceof Sequence
                && (upper instanceof Mapping || settings.structure().key() != null);
    }
}
