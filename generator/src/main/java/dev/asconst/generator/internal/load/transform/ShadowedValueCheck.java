package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.Map;
import java.util.Set;

/** Refuses an own value that hides an environment's, which lies below the definition in {@code $from}. */
final class ShadowedValueCheck {
    private final Set<SourceFile> ofEnvironment;
    private final SourceFile definitionFile;
    private final Problems problems;

    ShadowedValueCheck(Set<SourceFile> ofEnvironment, SourceFile definitionFile, Problems problems) {
        this.ofEnvironment = ofEnvironment;
        this.definitionFile = definitionFile;
        this.problems = problems;
    }

    /** Compares the data without the definition's own layer and with it. */
    void check(Node before, Node after) {
        if (before instanceof Mapping lower && after instanceof Mapping upper) {
            Map<String, Node> byKey = Nodes.byKey(upper.entries());
            for (Entry entry : lower.entries()) {
                check(entry.value(), byKey.getOrDefault(entry.name(), entry.value()));
            }
        } else if (before instanceof Sequence lower
                && after instanceof Sequence upper
                && before.at().equals(after.at())) {
            for (int i = 0; i < lower.items().size(); i++) {
                check(lower.items().get(i), upper.items().get(i));
            }
        } else if (ofEnvironment.contains(before.file())
                && after.file() == definitionFile
                && !before.isNull()
                && !before.agreesWith(after)) {
            problems.error(
                    after.at(),
                    "this value hides the one on line " + before.at().line() + " of "
                            + before.file().path().getFileName()
                            + ", since a definition's own data lies above $from",
                    "to let an environment's file win, name it in $overrides and not in $from; "
                            + "else remove one of the two values");
        }
    }
}
