package dev.asconst.generator.internal.load.layers;

import dev.asconst.generator.internal.load.directives.DeclaredTypes;
import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.List;
import java.util.function.BiConsumer;

/** Lays one layer of data over another. */
public final class LayerMerger {
    private LayerMerger() {}

    public static Node merge(Node lower, Node upper, Settings settings, Problems problems) {
        MisspeltKeyCheck misspellings = new MisspeltKeyCheck(settings.structure(), problems);
        if (!mergesRows(lower, upper, settings)) {
            misspellings.check(lower, upper);
            UnreachableKeyCheck.check(lower, upper, problems);
        }
        return merge(lower, upper, settings, misspellings::check, problems);
    }

    /** Merges without checking whether a new key misspells one below. */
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
        return new Overlay(MergeNode.root("", lower, false), newRows, problems)
                .lay(upper)
                .toNode();
    }

    private static boolean mergesRows(Node lower, Node upper, Settings settings) {
        return lower instanceof Sequence
                && (upper instanceof Mapping || settings.structure().key() != null);
    }
}
