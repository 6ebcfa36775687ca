package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.text.DeferredText;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** A checked value. */
public sealed interface Value {
    Type type();

    /** The values directly inside this one. */
    default List<Value> parts() {
        return List.of();
    }

    /** A scalar: what it means, and its text in the source. */
    record Atom(ScalarType type, Object meaning, String text) implements Value {
        public static Atom of(String text) {
            return new Atom(ScalarType.STRING, text, text);
        }
    }

    /** The items of a list or set, the fields of a record, the none or one of an optional, or the one in a box. */
    record Composite(Type type, List<Value> parts) implements Value {}

    /** An ordered map. */
    record Dictionary(Type.Container type, List<String> keys, List<Value> values) implements Value {
        @Override
        public List<Value> parts() {
            return values;
        }
    }

    /** A member of a definition or of a choice, or a constant of an existing type. */
    record Link(Type type, String key, String constant, String firstEqual) implements Value {
        public Link(Type type, String key, String constant) {
            this(type, key, constant, constant);
        }
    }

    /** A value of a record that is read when that is loaded. */
    record Loaded(Type type, DeferredText recipe) implements Value {}

    /** Null, which only plain data can hold. */
    enum Nothing implements Value {
        NULL;

        @Override
        public Type type() {
            return ScalarType.ANY;
        }
    }

    /** Whether it has a variable at any depth. */
    default boolean isLoaded() {
        return this instanceof Loaded || parts().stream().anyMatch(Value::isLoaded);
    }

    /** Whether this is an optional with nothing in it. */
    default boolean isAbsent() {
        return type().is(Kind.OPTIONAL)
                && this instanceof Composite optional
                && optional.parts().isEmpty();
    }

    /** What is inside an optional that has something; any other value is itself. */
    default Value withoutOptional() {
        return type().is(Kind.OPTIONAL) && !isAbsent()
                ? ((Composite) this).parts().get(0)
                : this;
    }

    /** What is inside a box; any other value is itself. */
    default Value unboxed() {
        return type() instanceof Type.Box ? parts().get(0) : this;
    }

    /** An object that is equal for equal values, however they were spelt. */
    default Object identity() {
        if (this instanceof Atom atom) {
            if (atom.meaning() instanceof BigDecimal decimal) {
                return decimal.stripTrailingZeros();
            }
            return atom.type() == ScalarType.PATTERN ? atom.text() : atom.meaning();
        }
        if (this instanceof Composite composite) {
            List<Object> parts = composite.parts().stream().map(Value::identity).toList();
            return composite.type().is(Type.Kind.SET) ? new HashSet<>(parts) : parts;
        }
        if (this instanceof Dictionary dictionary) {
            Map<String, Object> map = new HashMap<>();
            for (int i = 0; i < dictionary.keys().size(); i++) {
                map.put(dictionary.keys().get(i), dictionary.values().get(i).identity());
            }
            return map;
        }
        if (this instanceof Link link && link.type() instanceof Type.JavaClassType) {
            return List.of(link.type(), link.firstEqual());
        }
        if (this instanceof Link link) {
            return List.of(link.type() instanceof Type.Reference to ? to : "", link.key());
        }
        return this;
    }
}
