package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.source.Location;
import dev.asconst.generator.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known of a definition in any style: its name, sources, references and annotations.
 *
 * @param sources the relative paths of its file, and then of the files that its data comes from
 * @param subject the name of the file whose constants these are
 * @param references the definitions that its values refer to
 * @param unions those of them that have members with parameters
 * @param usesDeprecated whether any of those definitions, or a member used, is deprecated
 * @param existing the types that it names with {@code java<T>}
 * @param annotations as they were written: only a target can read them
 * @param varies whether its members, or the values that find them, depend on a property of the build
 * @param isNullMarked whether its Java says with JSpecify's annotations where null can be
 */
public record DefinitionInfo(
        Address address,
        Shape shape,
        Doc doc,
        List<String> sources,
        String subject,
        List<QualifiedName> references,
        Set<QualifiedName> unions,
        List<Type.JavaClassType> existing,
        Map<Annotated, List<LocatedText>> annotations,
        Filters filters,
        boolean usesDeprecated,
        boolean varies,

        boolean isNullMarked) {
    public QualifiedName name() {
        return address.name();
    }

    public Location at() {
        return address.at();
    }

    /** The first line of its files. It suits a line comment, which only a line break or an escape could end. */
    public String notice() {
        return Texts.GENERATED + " from " + Texts.visible(Texts.series(sources)).replace('\\', '/') + ". Do not edit.";
    }
}
