package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.tree.DataPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The directives of one definition, less those that say where its data comes from.
 *
 * @param isRecord whether {@code $style} is record, whose data is outlined and typed as a holder's
 */
public record Settings(
        DirectivePlaces places,
        @Nullable LocatedText name,
        @Nullable LocatedText packageName,
        @Nullable Style style,
        boolean isRecord,
        Doc doc,
        Structure structure,
        Api api) {
    /** A copy with {@code $shape: table}. */
    public Settings asTable() {
        Structure table = new Structure(
                structure.key(),
                Shape.TABLE,
                structure.types(),
                structure.names(),
                structure.nameFrom(),
                structure.splitCase(),
                structure.fields(),
                structure.droppedPaths(),
                structure.isConfig(),
                false);
        return new Settings(places, name, packageName, style, isRecord, doc, table, api);
    }

    /** A copy with this description, unless it has {@code $doc}. */
    public Settings describedAs(String text) {
        return new Settings(places, name, packageName, style, isRecord, doc.orText(text), structure, api);
    }

    /** Whether its values may differ from one environment to another, while its API must not. */
    public boolean hasOverrides() {
        return places.has(Directive.OVERRIDES);
    }

    public boolean hasRowDirective() {
        return firstRowDirective() != null;
    }

    public @Nullable Directive firstRowDirective() {
        for (Directive directive : Directive.FOR_ROWS) {
            if (places.has(directive)
                    && (directive != Directive.EXCEPT
                            || structure.droppedPaths().isEmpty())) {
                return directive;
            }
        }
        return null;
    }

    /**
     * How the data is divided, named and typed.
     *
     * @param shape a table or a tree, if it is not to be inferred
     * @param fields the order of a table's fields, if one was given
     * @param droppedPaths those that {@code $except} lists
     * @param keepsList whether {@code $shape} is list, which is a tree with the list as its one value
     */
    public record Structure(
            @Nullable LocatedText key,
            @Nullable Shape shape,
            List<Rule<TypeExpression>> types,
            List<Rule<LocatedText>> names,
            @Nullable LocatedText nameFrom,
            boolean splitCase,
            List<LocatedText> fields,
            List<LocatedText> droppedPaths,
            boolean isConfig,
            boolean keepsList) {
        /** The steps of the paths in {@code $types} and {@code $names}. A key among these is spelt as it is meant. */
        public Set<String> mentionedKeys() {
            Set<String> keys = new HashSet<>();
            for (Rule<TypeExpression> rule : types) {
                keys.addAll(DataPath.of(rule.path().text()).names());
            }
            for (Rule<LocatedText> rule : names) {
                keys.addAll(DataPath.of(rule.path().text()).names());
            }
            return keys;
        }

        /** The type that {@code $types} gives to one field of all rows, or null. */
        public @Nullable TypeExpression typeOfField(String field) {
            String prefix = keepsList ? "items." : "";
            for (String path : List.of(prefix + field, prefix + "*." + field, prefix + "*", prefix + "*.*")) {
                for (Rule<TypeExpression> rule : types) {
                    if (rule.path().text().equals(path)) {
                        return rule.value();
                    }
                }
            }
            return null;
        }
    }

    /**
     * What the generated type offers its callers.
     *
     * @param with null if the build decides
     * @param annotations those for the type, a field or an accessor, each under its key in {@code $annotations}
     * @param getters null if the build decides
     * @param namesLibraries whether {@code $with} has any entry, even one that was refused, other than jspecify
     * @param addsNullness whether {@code $with} has jspecify alone, which adds to the build's libraries
     */
    public record Api(
            List<LookupSetting> lookupItems,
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
            boolean inline,
            boolean views,
            boolean addsNullness,
            List<Rule<TypeExpression>> holes) {
        /** The key in {@code $annotations} for the type itself. */
        public static final String TYPE = "$type";

        /** The fields of {@code $lookup}. */
        public List<LocatedText> lookups() {
            List<LocatedText> fields = new ArrayList<>();
            for (LookupSetting item : lookupItems) {
                fields.add(item.field());
            }
            return fields;
        }

        public boolean isNullMarked(Set<Library> ofBuild) {
            return addsNullness || Objects.requireNonNullElse(with, ofBuild).contains(Library.JSPECIFY);
        }
    }
}
