package dev.asconst.generator.internal.java.check;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a set's accessors are the methods that an interface of the JDK needs. */
final class JdkInterfaces {
    private final MemberSet set;
    private final Map<String, Definition> definitions;
    private final JavaClass top;

    JdkInterfaces(MemberSet set, Map<String, Definition> definitions) {
        this.set = set;
        this.definitions = definitions;
        top = JavaClass.of(set.header().name());
    }

    void check(JavaType type, Place at, Problems problems) {
        Class<?> known = type.raw().inJdk();
        if (known == null) {
            return;
        }
        if (!known.isInterface() || known.isSealed()) {
            problems.error(at, type.raw() + " is not an interface that can be implemented", "remove it");
            return;
        }
        if (set.style() == Style.ENUM
                && known.isAssignableFrom(Enum.class)
                && type.arguments().stream().allMatch(argument -> argument.raw().equals(top))) {
            return; // Every enum has it already.
        }
        Map<String, Type> accessors = new HashMap<>();
        set.keyAndFields().forEach(field -> accessors.put(Identifiers.accessor(set, field), field.type()));
        Map<TypeVariable<?>, JavaType> bindings = bindings(known, type.arguments());
        Set<String> missing = new TreeSet<>();
        for (Method method : known.getMethods()) {
            Type given = method.getParameterCount() == 0 ? accessors.get(method.getName()) : null;
            JavaType wanted = substitute(method.getGenericReturnType(), bindings);
            boolean primitive = method.getReturnType().isPrimitive();
            String signature =
                    (wanted == null || primitive ? method.getGenericReturnType().getTypeName() : wanted.brief()) + " "
                            + method.getName();
            if (given == null && java.lang.reflect.Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
                missing.add(signature + (method.getParameterCount() == 0 ? "()" : "(...)"));
            } else if (given != null
                    && !(primitive
                            ? given instanceof Basic basic && JdkTypes.of(basic) == method.getReturnType()
                            : wanted != null && fits(given, wanted))) {
                String has = JdkTypes.isPrimitive(given)
                        ? JdkTypes.of((Basic) given).getName()
                        : JavaType.of(given, top).toString();
                problems.error(
                        at,
                        type.raw() + " needs " + signature + "(), but the field's accessor returns " + has,
                        "make the field's type in $types and the type argument agree, "
                                + "with full names for the JDK's types; for a type argument such as"
                                + " Integer, declare the field as java<Integer>");
            }
        }
        if (!missing.isEmpty()) {
            problems.error(
                    at,
                    type.raw() + " needs " + String.join(", ", missing) + ", which no field provides",
                    (set.features().getters()
                                    ? "if there is such a field, $getters has renamed its accessor, "
                                            + "so write $getters: false; else "
                                    : "")
                            + "give every member a field of that name and type, or remove the interface");
        }
    }

    private static boolean isOfObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private boolean fits(Type given, JavaType wanted) {
        JavaType own = JavaType.of(given, top);
        Class<?> target = wanted.raw().inJdk();
        if (JdkTypes.isPrimitive(given) || own.equals(wanted) || target == Object.class) {
            return !JdkTypes.isPrimitive(given);
        }
        if (given instanceof Type.Existing && own.raw().inJdk() == null) {
            return true; // What it extends is left to javac.
        }
        Definition referred = given instanceof Type.Reference reference
                ? definitions.get(reference.target().toString())
                : null;
        if (referred instanceof MemberSet other
                && other.features().interfaces().stream()
                        .anyMatch(word -> target == null || word.text().contains(target.getName()))) {
            return true; // What a user's interface extends is not known.
        }
        if (target == Serializable.class && !(given instanceof Basic || given instanceof Container)) {
            return JdkTypes.isSerializable(given);
        }
        boolean isEnum = given instanceof Type.Choice || (referred != null && referred.style() == Style.ENUM);
        Class<?> source;
        if (isEnum) {
            source = Enum.class;
        } else {
            source = given instanceof Type.Struct ? Record.class : own.raw().inJdk();
        }
        if (source == null || target == null || !target.isAssignableFrom(source)) {
            return false;
        }
        Map<TypeVariable<?>, JavaType> bindings = bindings(source, isEnum ? List.of(own) : own.arguments());
        return Stream.of(target.getTypeParameters()).map(bindings::get).toList().equals(wanted.arguments());
    }

    /** What each type variable of a class, and of all its supertypes, stands for. */
    private static Map<TypeVariable<?>, JavaType> bindings(Class<?> type, List<JavaType> arguments) {
        Map<TypeVariable<?>, JavaType> bindings = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            bindings.put(type.getTypeParameters()[i], arguments.get(i));
        }
        List<java.lang.reflect.Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getGenericSuperclass() != null) {
            supertypes.add(type.getGenericSuperclass());
        }
        for (java.lang.reflect.Type supertype : supertypes) {
            JavaType bound = substitute(supertype, bindings);
            Class<?> raw = bound == null ? null : bound.raw().inJdk();
            if (bound != null && raw != null) {
                bindings.putAll(bindings(raw, bound.arguments()));
            }
        }
        return bindings;
    }

    /** Returns null for what no field can be: a primitive, an array or a wildcard. */
    private static @Nullable JavaType substitute(java.lang.reflect.Type type, Map<TypeVariable<?>, JavaType> bindings) {
        if (type instanceof Class<?> plain) {
            return plain.isPrimitive() || plain.isArray() ? null : JavaType.of(plain);
        }
        if (!(type instanceof java.lang.reflect.ParameterizedType generic)) {
            return type instanceof TypeVariable<?> variable ? bindings.get(variable) : null;
        }
        List<JavaType> arguments = new ArrayList<>();
        for (java.lang.reflect.Type argument : generic.getActualTypeArguments()) {
            JavaType bound = substitute(argument, bindings);
            if (bound == null) {
                return null;
            }
            arguments.add(bound);
        }
        return JavaType.of((Class<?>) generic.getRawType(), arguments.toArray(new JavaType[0]));
    }
}
