package dev.asconst.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The type of a value. */
public sealed interface Type
        permits ScalarType, Type.Container, Type.Nested, Type.Reference, Type.JavaClassType, Type.Box {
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
    record RecordType(Nesting nesting, Label label, List<Field> fields, boolean tuple) implements Nested {
        /** The keys of a tuple's fields. */
        public static final List<String> ORDINALS =
                List.of(("first second third fourth fifth sixth seventh eighth ninth tenth "
                                + "eleventh twelfth thirteenth fourteenth fifteenth sixteenth")
                        .split(" "));
    }

    /** One of a few texts, which are the keys of these members. */
    record InlineEnum(Nesting nesting, Label label, Map<String, Member> members) implements Nested {}

    /** Another definition, or this one. */
    record Reference(QualifiedName target) implements Type {}

    /** A class of the JDK, of a library or of the user's, by its full name. Its values are its constants. */
    record JavaClassType(String name, List<JavaClassType> arguments) implements Type {}

    /** A number or a boolean as an object. Its value is a composite of one atom. */
    record Box(ScalarType basic) implements Type {}

    static Container list(Type item) {
        return new Container(Kind.LIST, item);
    }

    default boolean is(Kind kind) {
        return this instanceof Container container && container.kind() == kind;
    }

    /** This type, less any optional around it. */
    default Type withoutOptional() {
        return is(Kind.OPTIONAL) ? ((Container) this).item() : this;
    }

    /** What is inside a box; any other type is itself. */
    default Type unboxed() {
        return this instanceof Box box ? box.basic() : this;
    }

    /** Whether it can hold several scalars. */
    default boolean isRepeated() {
        return withoutOptional() instanceof Container;
    }

    /** What is left once every container is taken off. */
    default Type innermost() {
        return this instanceof Container container ? container.item().innermost() : this;
    }

    /** The innermost type of this one, and of each record's field below it. */
    default List<Type> innermostAtAnyDepth() {
        List<Type> found = new ArrayList<>(2);
        addInnermostTo(found);
        return found;
    }

    private void addInnermostTo(List<Type> found) {
        found.add(innermost());
        if (innermost() instanceof RecordType struct) {
            for (Field field : struct.fields()) {
                field.type().addInnermostTo(found);
            }
        }
    }

    default boolean hasReference() {
        for (Type inner : innermostAtAnyDepth()) {
            if (inner instanceof Reference) {
                return true;
            }
        }
        return false;
    }
}
