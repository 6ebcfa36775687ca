package dev.asconst.generator.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the environments make of a value that at least one of them changes. The node that has this is still the
 * definition's own, so every environment gets the same types.
 *
 * @param base that node, without this note at any depth
 * @param chosen the value in this build, which may be the base
 * @param others the values in the other environments that change it
 */
public record Overridden(Node base, Node chosen, List<Node> others) {
    /** The value that a node has in this build. */
    public static Node current(Node node) {
        Overridden overridden = node.notes().overridden();
        return overridden == null ? node : overridden.chosen;
    }

    /** The same with each value changed, or this very object if none is. */
    public Overridden map(UnaryOperator<Node> change) {
        Node newBase = change.apply(base);
        Node newChosen = chosen == base ? newBase : change.apply(chosen);
        boolean isSame = newBase == base && newChosen == chosen;
        List<Node> newOthers = new ArrayList<>();
        for (Node other : others) {
            Node changed = change.apply(other);
            isSame &= changed == other;
            newOthers.add(changed);
        }
        return isSame ? this : new Overridden(newBase, newChosen, newOthers);
    }

    /** Every value that takes the place of the base. */
    public List<Node> replacements() {
        List<Node> all = new ArrayList<>(others);
        if (chosen != base) {
            all.add(chosen);
        }
        return all;
    }
}
