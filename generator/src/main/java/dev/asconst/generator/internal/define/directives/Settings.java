package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.source.Word;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The directives of one definition, less those that say where its data comes from. */
public record Settings(
        Written written,
        @Nullable Word name,
        @Nullable Word packageName,
        @Nullable Style style,
        Doc doc,
        Structure structure,
        Api api) {
    /**
     * How the data is divided, named and typed.
     *
     * @param shape a table or a tree, if it is not to be inferred
     * @param fields the order of a table's fields, if one was given
     */
    public record Structure(
            @Nullable Word key,
            @Nullable Shape shape,
            List<Rule<Declared>> types,
            List<Rule<Word>> names,
            @Nullable Word nameFrom,
            boolean splitCase,
            List<Word> fields) {}

    /**
     * What the generated type offers its callers.
     *
     * @param with null if the build decides
     * @param namesLibraries whether {@code $with} has any entry, even one that was refused
     */
    public record Api(
            List<Word> lookups,
            List<Word> groups,
            boolean ignoreCase,
            @Nullable Word fallback,
            boolean open,
            @Nullable Set<Library> with,
            boolean namesLibraries,
            @Nullable Word wire,
            List<Word> interfaces,
            List<Word> literals,
            boolean inline) {}
}
