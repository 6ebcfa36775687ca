package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Directives;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.naming.Name;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.typing.PathRules.Cursor;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * A position in the data: what it is called, and the rules that reach it.
 *
 * @param owner the type in which a record for this position is declared
 * @param given the name from {@code $names} or {@code $name}, which replaces the key's own
 * @param path how {@code $types} and {@code $names} would spell this position
 */
public record Position(
        Cursor<Declared> types,
        Cursor<Scalar> names,
        QualifiedName owner,
        Name name,
        @Nullable Scalar given,
        String path,
        Place at,
        boolean isRoot) {

    public String constant() {
        return given == null ? name.constant() : given.text();
    }

    /** The type for a mapping here. */
    public QualifiedName typeName() {
        return owner.nested(name.type());
    }

    /** Enters a key of a mapping, whose directives are given. */
    public Position key(Scalar key, Directives directives) {
        return enter(types.key(key.text()), names.key(key.text()), key, directives);
    }

    public Position row(Scalar key, Directives directives) {
        return enter(types.row(key.text()), names.row(key.text()), key, directives);
    }

    /** Enters every row of a table, or every value of a map, at once. */
    public Position any() {
        return new Position(types.any(), names.any(), owner, name, given, below("*"), at, false);
    }

    public Position items() {
        return new Position(types.items(), names.items(), owner, name, given, path, at, isRoot);
    }

    public Position in(QualifiedName newOwner) {
        return new Position(types, names, newOwner, name, given, path, at, isRoot);
    }

    public Position named(Name newName) {
        return new Position(types, names, owner, newName, given, path, at, isRoot);
    }

    /** Where a record's name comes from. */
    public Position of(Type.Struct struct) {
        return new Position(
                types, names, owner, Name.of(struct.name().simple()), null, struct.path(), struct.at(), false);
    }

    private Position enter(Cursor<Declared> newTypes, Cursor<Scalar> newNames, Scalar key, Directives directives) {
        Scalar listed = newNames.take();
        Scalar chosen = listed == null ? directives.text(Directive.NAME) : listed;
        Name newName = Name.of(chosen == null ? key.text() : chosen.text());
        return new Position(newTypes, newNames, owner, newName, chosen, below(key.text()), key.at(), false);
    }

    private String below(String step) {
        return isRoot ? step : path + "." + step;
    }
}
