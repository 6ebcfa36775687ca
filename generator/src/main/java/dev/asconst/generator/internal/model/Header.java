package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.Place;
import java.util.List;

/**
 * What every definition has.
 *
 * @param sources the relative paths of its file and of any data file
 * @param references the definitions that its values refer to
 * @param usesDeprecated whether any of those, or a member used, is deprecated
 */
public record Header(
        QualifiedName name,
        Doc doc,
        List<String> sources,
        Place at,
        List<QualifiedName> references,
        boolean usesDeprecated) {}
