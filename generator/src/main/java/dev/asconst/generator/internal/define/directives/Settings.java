package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.source.LocatedText;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The directives of one definition, less those that say where its data comes from. */
public record Settings(
        DirectivePlaces places,
        @Nullable LocatedText name,
        @Nullable LocatedText packageName,
        @Nullable Style style,
        Doc doc,
        Structure structure,
        Api api) {
    /** The same, as if it said {@code $shape: table}. */
    public Settings asTable() {
        Structure table = new Structure(
                structure.key(),
                Shape.TABLE,
                structure.types(),
                structure.names(),
                structure.nameFrom(),
                structure.splitCase(),
                structure.fields());
        return new Settings(places, name, packageName, style, doc, table, api);
    }

    public boolean hasRowDirective() {
        return !Collections.disjoint(places.all().keySet(), Directive.FOR_ROWS);
    }

    /**
     * How the data is divided, named and typed.
     *
     * @param shape a table or a tree, if it is not to be inferred
     * @param fields the order of a table's fields, if one was given
     */
    public record Structure(
            @Nullable LocatedText key,
            @Nullable Shape shape,
            List<Rule<Declared>> types,
            List<Rule<LocatedText>> names,
            @Nullable LocatedText nameFrom,
            boolean splitCase,
            List<LocatedText> fields) {}

    /**
     * What the generated type offers its callers.
     *
     * @param with null if the build decides
     * @param annotations those for the type, a field or an accessor, each under its key in {@code $annotations}
     * @param getters null if the build decides
     * @param namesLibraries whether {@code $with} has any entry, even one that was refused
     */
    public record Api(
            List<LocatedText> lookups,
            List<LocatedText> groups,
            boolean ignoreCase,
            @Nullable LocatedText fallback,
            boolean open,
            @Nullable Set<Library> with,
            boolean namesLibraries,
            @Nullable LocatedText wire,
            List<LocatedText> interfaces,
            List<LocatedText> literals,
            @Nullable Boolean getters,
            List<Rule<List<LocatedText>>> annotations,
            boolean inline) {
        /** The key in {@code $annotations} for the type itself. */
        public static final String TYPE = "$type";
    }
}
