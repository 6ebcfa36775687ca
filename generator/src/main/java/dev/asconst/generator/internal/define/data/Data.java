package dev.asconst.generator.internal.define.data;

import dev.asconst.generator.internal.node.Node;
import dev.asconst.generator.internal.node.Node.Entry;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A definition's data, with no directive left in it.
 *
 * @param findings those about its placeholders, by the places of their values
 * @param overrideFiles the files of {@code $overrides}, for every environment
 * @param hadValues whether a layer below the highest has a value at its top that is not empty
 * @param dropped the rows that {@code $where} and {@code $except} took out
 * @param droppedPaths the values and sections that {@code $except} took out of data that is no table
 */
public record Data(
        Node root,
        Map<Place, Finding> findings,
        Set<SourceFile> overrideFiles,
        boolean hadValues,
        List<Entry> dropped,
        Set<String> droppedPaths) {
    public Data withRoot(Node newRoot) {
        return new Data(newRoot, findings, overrideFiles, hadValues, dropped, droppedPaths);
    }
}
