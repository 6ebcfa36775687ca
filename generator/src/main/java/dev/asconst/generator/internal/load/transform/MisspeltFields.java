package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.load.directives.Settings;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.NearWords;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import dev.asconst.generator.internal.tree.Nodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses a field that only one of the definition's own rows has, and that nearly spells one which that row lacks. */
final class MisspeltFields {
    private final Set<String> mentioned;
    private final SourceFile definitionFile;
    private final Problems problems;

    private MisspeltFields(Set<String> mentioned, SourceFile definitionFile, Problems problems) {
        this.mentioned = mentioned;
        this.definitionFile = definitionFile;
        this.problems = problems;
    }

    static void check(Node data, Settings settings, SourceFile definitionFile, Problems problems) {
        Settings.Structure structure = settings.structure();
        MisspeltFields check = new MisspeltFields(structure.mentionedKeys(), definitionFile, problems);
        boolean isTable = settings.hasRowDirective() || structure.shape() == Shape.TABLE;
        boolean isTree = !isTable && (structure.isConfig() || structure.shape() == Shape.TREE);
        if (data instanceof Mapping && !isTree) {
            check.inRows(data.children(), isTable || Nodes.areTable(data.children()));
        }
        check.inLists(data);
    }

    private void inLists(Node node) {
        if (node instanceof Sequence list) {
            inRows(list.items(), true);
        }
        for (Node child : node.children()) {
            if (!(child instanceof Scalar) && child.file() == definitionFile) {
                inLists(child);
            }
        }
    }

    /** Checks mappings that may be rows, even if they share no field, since a misspelling may be why they do not. */
    private void inRows(List<Node> rows, boolean areTable) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Node row : rows) {
            for (Entry field : row.entries()) {
                counts.put(field.name(), counts.getOrDefault(field.name(), 0) + 1);
            }
        }
        if (rows.size() < 2 || !counts.containsValue(1)) {
            return;
        }
        NearWords near = new NearWords(counts.keySet().stream()
                .filter(name -> counts.getOrDefault(name, 0) > 1)
                .toList());
        for (Node row : rows) {
            for (Entry field : row.entries()) {
                if (counts.getOrDefault(field.name(), 0) > 1) {
                    continue;
                }
                String meant = near.find(field.name(), false);
                if (meant == null || row.get(meant) != null) {
                    near.add(field.name());
                } else if (areTable || counts.getOrDefault(meant, 0) == rows.size() - 1) {
                    report(field.key(), meant);
                }
            }
        }
    }

    private void report(Scalar field, String meant) {
        if (field.file() == definitionFile && !mentioned.contains(field.text())) {
            problems.error(
                    field.at().ofUnknownKey(),
                    "only this row has the field " + field.describe() + ", and it lacks " + Texts.quote(meant),
                    "did you mean " + Texts.brief(meant) + "? If a new field is meant, give it an entry in $names "
                            + "or $types");
        }
    }
}
