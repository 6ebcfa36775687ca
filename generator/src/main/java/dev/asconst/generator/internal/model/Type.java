package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The type of a value. */
public sealed interface Type permits Basic, Type.Container, Type.Struct, Type.Reference {
    enum Kind {
        LIST(List.class),
        SET(Set.class),
        MAP(Map.class),
        OPTIONAL(Optional.class);

        private final Class<?> javaClass;

        Kind(Class<?> javaClass) {
            this.javaClass = javaClass;
        }

        public Class<?> javaClass() {
            return javaClass;
        }
    }

    /** A list, set, optional, or map with text keys. */
    record Container(Kind kind, Type item) implements Type {}

    /** A record or tuple; {@code path} and {@code at} say where its name comes from. */
    record Struct(QualifiedName name, List<Field> fields, boolean tuple, String path, Place at) implements Type {}

    /** Another definition, or this one. */
    record Reference(QualifiedName target) implements Type {}

    default boolean is(Kind kind) {
        return this instanceof Container container && container.kind() == kind;
    }

    /** What is left once every container is taken off. */
    default Type core() {
        return this instanceof Container container ? container.item().core() : this;
    }

    /** Adds this type's core, and that of every field at any depth. */
    default void addCoresTo(List<Type> cores) {
        cores.add(core());
        if (core() instanceof Struct struct) {
            for (Field field : struct.fields()) {
                field.type().addCoresTo(cores);
            }
        }
    }

    default List<Type> cores() {
        List<Type> cores = new ArrayList<>(2);
        addCoresTo(cores);
        return cores;
    }

    default boolean hasReference() {
        for (Type core : cores()) {
            if (core instanceof Reference) {
                return true;
            }
        }
        return false;
    }

    /** Equality that disregards places and descriptions. */
    default boolean sameAs(Type other) {
        if (this instanceof Container a && other instanceof Container b) {
            return a.kind() == b.kind() && a.item().sameAs(b.item());
        }
        if (this instanceof Struct a && other instanceof Struct b) {
            boolean same =
                    a.name().equals(b.name()) && a.fields().size() == b.fields().size();
            for (int i = 0; same && i < a.fields().size(); i++) {
                Field field = b.fields().get(i);
                same = a.fields().get(i).key().equals(field.key())
                        && a.fields().get(i).type().sameAs(field.type());
            }
            return same;
        }
        return this instanceof Basic ? this == other : equals(other);
    }
}
