package dev.asconst.generator.internal.load;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import java.util.List;

/**
 * One definition as it was written, before its members are named and typed.
 *
 * @param style its {@code $style}, else the build's, else the one that suits its data
 * @param files its own file, then any that its data comes from
 * @param labels the same, as relative paths
 */
public record Draft(
        QualifiedName name,
        Place at,
        Style style,
        Directives directives,
        Data data,
        List<SourceFile> files,
        List<String> labels) {}
