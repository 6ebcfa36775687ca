package dev.asconst.generator.internal.load.transform;

import dev.asconst.generator.internal.model.EnvironmentSelector;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A definition's data, with no directive left in it.
 *
 * @param root the definition's own, from which the types come
 * @param environments this build's first; none if the definition has no {@code $overrides}
 * @param findings those about its placeholders, by the places of their values
 * @param overrideFiles the files of {@code $overrides}, for every environment
 * @param hadValues whether a layer below the highest has a value at its top that is not empty
 * @param dropped the rows that {@code $where} and {@code $except} took out
 * @param droppedPaths the values and sections that {@code $except} took out of data that is no table
 * @param copiedSecrets the texts under a secret's key that a placeholder has put into another value
 */
public record Data(
        Node root,
        List<Environment> environments,
        @Nullable EnvironmentSelector chooser,
        Map<Location, Finding> findings,
        Set<SourceFile> overrideFiles,
        boolean hadValues,
        List<Entry> dropped,
        Set<String> droppedPaths,
        Set<String> copiedSecrets) {
    /** A copy with each tree changed, or this object if none is. */
    public Data map(UnaryOperator<Node> change) {
        Node newRoot = change.apply(root);
        boolean isSame = newRoot == root;
        List<Environment> changed = new ArrayList<>();
        for (Environment environment : environments) {
            Node tree = environment.root() == root ? newRoot : change.apply(environment.root());
            isSame &= tree == environment.root();
            changed.add(environment.withRoot(tree));
        }
        return isSame
                ? this
                : new Data(
                        newRoot,
                        changed,
                        chooser,
                        findings,
                        overrideFiles,
                        hadValues,
                        dropped,
                        droppedPaths,
                        copiedSecrets);
    }

    /** The definition's own tree, and then that of each environment that has another. */
    public List<Node> trees() {
        List<Node> trees = new ArrayList<>(List.of(root));
        for (Environment environment : environments) {
            if (environment.root() != root) {
                trees.add(environment.root());
            }
        }
        return trees;
    }

    /** The tree of this build. */
    public Node chosen() {
        return environments.isEmpty() ? root : environments.get(0).root();
    }

    /** The name of this build's environment, or "". */
    public String chosenName() {
        return environments.isEmpty() ? "" : environments.get(0).name();
    }

    public boolean isOverride(Node node) {
        return overrideFiles.contains(node.file());
    }
}
