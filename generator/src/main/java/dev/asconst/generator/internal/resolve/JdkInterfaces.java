package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features.Supertype;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.naming.Identifiers;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks {@code $implements} against the JDK. A user's own interfaces are not compiled yet, so javac checks those. */
final class JdkInterfaces {
    private JdkInterfaces() {}

    static @Nullable Class<?> load(QualifiedName name) {
        try {
            return Class.forName(name.packageName() + "." + name.binary(), false, ClassLoader.getPlatformClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    static void check(Supertype type, Place at, Field key, List<Field> fields, Problems problems) {
        Class<?> known = load(type.name());
        if (known == null) {
            if (!Identifiers.isPackage(type.name().packageName())) {
                problems.error(at, "the JDK has no " + type.name(), "correct its name");
            }
            return;
        }
        if (!known.isInterface() || known.isSealed() || !Modifier.isPublic(known.getModifiers())) {
            problems.error(at, type.name() + " is not an interface that can be implemented", "remove it");
            return;
        }
        int parameters = known.getTypeParameters().length;
        if (parameters != type.arguments().size()) {
            String cure = parameters == 0 ? "remove the <...>" : "add them, like '" + type.name() + "<String>'";
            problems.error(at, type.name() + " takes " + Texts.count(parameters, "type argument"), cure);
            return;
        }
        Map<String, Type> accessors = new HashMap<>(Map.of(key.accessor(), key.type()));
        fields.forEach(field -> accessors.put(field.accessor(), field.type()));
        Set<String> missing = new TreeSet<>();
        for (Method method : known.getMethods()) {
            Type given = method.getParameterCount() == 0 ? accessors.get(method.getName()) : null;
            boolean needed = Modifier.isAbstract(method.getModifiers()) && !isOfObject(method);
            if (given == null ? needed : !fits(given, method, known, type)) {
                missing.add(method.getGenericReturnType().getTypeName() + " " + method.getName()
                        + (method.getParameterCount() == 0 ? "()" : "(...)"));
            }
        }
        if (!missing.isEmpty()) {
            problems.error(
                    at,
                    type.name() + " needs " + Texts.some(missing) + ", which no field provides",
                    "give every member a field of that name and type, or remove the interface");
        }
    }

    private static boolean isOfObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean fits(Type given, Method method, Class<?> owner, Supertype type) {
        int argument =
                Arrays.<Object>asList((Object[]) owner.getTypeParameters()).indexOf(method.getGenericReturnType());
        Class<?> wanted = argument < 0
                ? method.getReturnType()
                : load(type.arguments().get(argument).name());
        Class<?> erased = erasure(given);
        return wanted == null
                ? given instanceof Type.Reference || given instanceof Type.Struct
                : wanted.isAssignableFrom(erased);
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof Type.Container container) {
            return container.kind().javaClass();
        }
        return type instanceof Basic basic ? basic.javaClass() : Object.class;
    }
}
