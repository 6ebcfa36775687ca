package dev.asconst.generator.internal.define.layers;

import dev.asconst.generator.internal.define.directives.Settings;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Mapping;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;

/** Lays one layer of data over another. */
public final class LayerMerger {
    private LayerMerger() {}

    public static Node merge(Node lower, Node upper, Settings settings, Problems problems) {
        LocatedText keyField = settings.structure().key();
        Misspellings misspellings = new Misspellings(settings.structure(), problems);
        if (lower instanceof Sequence list && (upper instanceof Mapping || keyField != null)) {
            return new RowMerger(list, keyField, new NewRows(settings), misspellings, problems).merge(upper);
        }
        misspellings.check(lower, upper);
        NearMisses.check(lower, upper, problems);
        return new Overlay(Draft.root("", lower, false), new NewRows(settings), problems)
                .lay(upper)
                .toNode();
    }
}
