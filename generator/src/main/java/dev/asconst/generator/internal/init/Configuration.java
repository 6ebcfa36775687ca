package dev.asconst.generator.internal.init;

import dev.asconst.generator.internal.analyse.typing.Scalars;
import dev.asconst.generator.internal.define.directives.Directive;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.node.Lookalikes;
import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Sequence;
import dev.asconst.generator.internal.node.Nodes;
import dev.asconst.generator.internal.node.ScalarKind;
import java.util.ArrayList;
import java.util.List;

/** Proposes the lines for data that has no rows. */
final class Configuration {
    private static final int MOST_GUESSES = 6;

    private Configuration() {}

    static void judge(Node root, Proposal proposal) {
        if (Nodes.areTable(root.children())) {
            proposal.add(Line.of(Directive.SHAPE, "tree", "The parts share a key, and still are not rows."));
        }
        NodeAtPath.forEach(root, "", each -> {
            if (each.node() instanceof Sequence list && !each.path().contains("*")) {
                Types.ofNested(each.path(), List.of(list), proposal);
            }
        });
        // Each value stands alone, so nothing confirms what it looks like.
        List<Line> guesses = new ArrayList<>();
        NodeAtPath.forEachValue(root, (path, value) -> {
            if (path.contains("*")) {
                return;
            }
            if (value.kind() == ScalarKind.STRING && Scalars.read(value, Basic.DURATION) != null) {
                guesses.add(Line.type(path, "duration", "Switch this on if " + value.text() + " is a length of time."));
            } else if (Lookalikes.isLikeBoolean(value.text())) {
                guesses.add(Line.type(path, "boolean", "Without this, " + value.text() + " stays text."));
            }
        });
        guesses.stream().limit(MOST_GUESSES).forEach(line -> proposal.add(line.onlyIf(false)));
    }
}
