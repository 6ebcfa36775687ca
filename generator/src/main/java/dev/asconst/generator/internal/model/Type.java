package dev.asconst.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The type of a value. */
public sealed interface Type permits Basic, Type.Container, Type.Nested, Type.Reference {
    /** What a container is. */
    enum Kind {
        LIST,
        SET,
        MAP,
        OPTIONAL
    }

    /** A list, set, optional, or map with text keys. */
    record Container(Kind kind, Type item) implements Type {}

    /** A type that a definition declares for one position in its data. */
    sealed interface Nested extends Type {
        Nesting nesting();

        Label label();
    }

    /** A record or tuple. */
    record Struct(Nesting nesting, Label label, List<Field> fields, boolean tuple) implements Nested {}

    /** One of a few texts, which are the keys of these members. */
    record Choice(Nesting nesting, Label label, Map<String, Member> members) implements Nested {}

    /** Another definition, or this one. */
    record Reference(QualifiedName target) implements Type {}

    static Container list(Type item) {
        return new Container(Kind.LIST, item);
    }

    default boolean is(Kind kind) {
        return this instanceof Container container && container.kind() == kind;
    }

    /** This type, less any optional around it. */
    default Type required() {
        return is(Kind.OPTIONAL) ? ((Container) this).item() : this;
    }

    /** Whether it can hold several scalars. */
    default boolean isRepeated() {
        return required() instanceof Container;
    }

    /** What is left once every container is taken off. */
    default Type core() {
        return this instanceof Container container ? container.item().core() : this;
    }

    /** This type's core, and that of every field at any depth. */
    default List<Type> cores() {
        List<Type> cores = new ArrayList<>(2);
        addCoresTo(cores);
        return cores;
    }

    private void addCoresTo(List<Type> cores) {
        cores.add(core());
        if (core() instanceof Struct struct) {
            for (Field field : struct.fields()) {
                field.type().addCoresTo(cores);
            }
        }
    }

    default boolean hasReference() {
        for (Type core : cores()) {
            if (core instanceof Reference) {
                return true;
            }
        }
        return false;
    }
}
