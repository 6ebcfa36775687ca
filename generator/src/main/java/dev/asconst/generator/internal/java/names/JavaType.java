package dev.asconst.generator.internal.java.names;

import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A class with its type arguments, as in {@code $implements}. */
public record JavaType(JavaClass raw, List<JavaType> arguments) {
    public static JavaType of(Class<?> type, JavaType... arguments) {
        return new JavaType(JavaClass.parse(type.getCanonicalName()), List.of(arguments));
    }

    /** The boxed form of a type of the model, in the definition {@code top}. */
    public static JavaType of(Type type, JavaClass top) {
        if (type instanceof Container container) {
            JavaType item = of(container.item(), top);
            return container.kind() == Kind.MAP
                    ? of(Map.class, of(String.class), item)
                    : of(JdkTypes.of(container.kind()), item);
        }
        if (type instanceof Type.JavaClassType existing) {
            return new JavaType(
                    JavaClass.parse(existing.name()),
                    existing.arguments().stream()
                            .map(argument -> of(argument, top))
                            .toList());
        }
        if (type.unboxed() instanceof ScalarType basic) {
            return of(JdkTypes.boxed(basic));
        }
        return new JavaType(
                type instanceof Type.Nested nested
                        ? top.nested(nested.nesting())
                        : JavaClass.of(((Type.Reference) type).target()),
                List.of());
    }

    /** The type with no package, as a caller who has imported it would write it. */
    public String brief() {
        return String.join(".", raw.names())
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream().map(JavaType::brief).collect(Collectors.joining(", ", "<", ">")));
    }

    @Override
    public String toString() {
        return raw
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream().map(JavaType::toString).collect(Collectors.joining(", ", "<", ">")));
    }
}
