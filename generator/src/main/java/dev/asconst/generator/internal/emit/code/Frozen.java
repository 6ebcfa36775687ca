package dev.asconst.generator.internal.emit.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The helper class for what the JDK's factories cannot do. It has only the methods that a file calls. */
public final class Frozen {
    /** Its methods. */
    public enum Method {
        /** Map.of stops at ten pairs, loses their order and refuses null. */
        MAP,
        /** List.of refuses null. */
        LIST,
        CONCAT,
        MAP_OF_LIST,
        COPY
    }

    private final Scope scope;
    private final Helpers helpers;
    private final Set<Method> used = new TreeSet<>();
    private @Nullable ClassName name;

    Frozen(Scope scope, Helpers helpers) {
        this.scope = scope;
        this.helpers = helpers;
    }

    /** The class on which to call this method. */
    public ClassName use(Method method) {
        used.add(method);
        if (method == Method.MAP_OF_LIST) {
            used.add(Method.MAP);
        }
        if (name == null) {
            name = helpers.name("Frozen");
        }
        return name;
    }

    List<TypeSpec> build() {
        if (name == null) {
            return List.of();
        }
        TypeSpec.Builder type = helpers.start(name, "Makes unmodifiable collections that keep their order.");
        // The name of a type variable could hide one of the user's types, but these methods use none.
        TypeVariableName item = TypeVariableName.get("T");
        for (Method method : used) {
            type.addMethod(
                    switch (method) {
                        case MAP -> map(item);
                        case LIST -> list();
                        case CONCAT -> concat(item);
                        case MAP_OF_LIST -> mapOfList(item);
                        case COPY -> copy(item);
                    });
        }
        if (used.contains(Method.COPY)) {
            type.addMethod(deepCopy());
        }
        return List.of(type.build());
    }

    private MethodSpec map(TypeVariableName item) {
        TypeName map = scope.generic(Map.class, library(String.class), item);
        return generic("map", item, map)
                .addAnnotation(scope.suppress("unchecked"))
                .addParameter(ArrayTypeName.of(library(Object.class)), "keysAndValues")
                .varargs()
                .addStatement("$T map = new $T<>()", map, library(LinkedHashMap.class))
                .beginControlFlow("for (int i = 0; i < keysAndValues.length; i += 2)")
                .addStatement("map.put(($T) keysAndValues[i], (T) keysAndValues[i + 1])", library(String.class))
                .endControlFlow()
                .addStatement("return $T.unmodifiableMap(map)", library(Collections.class))
                .build();
    }

    private MethodSpec mapOfList(TypeVariableName item) {
        return generic("mapOf", item, scope.generic(Map.class, library(String.class), item))
                .addParameter(scope.generic(List.class, library(Object.class)), "keysAndValues")
                .addStatement("return map(keysAndValues.toArray())")
                .build();
    }

    private MethodSpec list() {
        return MethodSpec.methodBuilder("list")
                .addModifiers(Modifier.STATIC)
                .returns(scope.generic(List.class, library(Object.class)))
                .addParameter(ArrayTypeName.of(library(Object.class)), "items")
                .varargs()
                .addStatement(
                        "return $T.unmodifiableList($T.asList(items))",
                        library(Collections.class),
                        library(Arrays.class))
                .build();
    }

    private MethodSpec concat(TypeVariableName item) {
        TypeName list = scope.generic(List.class, item);
        return generic("concat", item, list)
                .addAnnotation(scope.annotation(SafeVarargs.class))
                .addParameter(ArrayTypeName.of(list), "parts")
                .varargs()
                .addStatement("$T all = new $T<>()", list, library(ArrayList.class))
                .beginControlFlow("for ($T part : parts)", list)
                .addStatement("all.addAll(part)")
                .endControlFlow()
                .addStatement("return $T.unmodifiableList(all)", library(Collections.class))
                .build();
    }

    private MethodSpec copy(TypeVariableName item) {
        return generic("copy", item, item)
                .addAnnotation(scope.suppress("unchecked"))
                .addParameter(item, "value")
                .addStatement("return (T) deepCopy($T.requireNonNull(value))", library(Objects.class))
                .build();
    }

    private MethodSpec deepCopy() {
        ClassName object = library(Object.class);
        ClassName collections = library(Collections.class);
        return MethodSpec.methodBuilder("deepCopy")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(object)
                .addParameter(object, "value")
                .beginControlFlow(
                        "if (value instanceof $T<?> optional && optional.isPresent())", library(Optional.class))
                .addStatement("return $T.of(deepCopy(optional.get()))", library(Optional.class))
                .endControlFlow()
                .beginControlFlow("if (value instanceof $T<?, ?> map)", library(Map.class))
                .addStatement(
                        "$1T<$2T, $2T> copy = new $3T<>()", library(Map.class), object, library(LinkedHashMap.class))
                .beginControlFlow("for ($T.Entry<?, ?> entry : map.entrySet())", library(Map.class))
                .addStatement("copy.put(deepCopy(entry.getKey()), deepCopy(entry.getValue()))")
                .endControlFlow()
                .addStatement("return $T.unmodifiableMap(copy)", collections)
                .endControlFlow()
                .beginControlFlow("if (value instanceof $T<?> items)", library(Collection.class))
                .addStatement("$T<$T> copy = new $T<>()", library(List.class), object, library(ArrayList.class))
                .beginControlFlow("for ($T item : items)", object)
                .addStatement("copy.add(deepCopy(item))")
                .endControlFlow()
                .addStatement(
                        "return value instanceof $1T\n? $2T.unmodifiableSet(new "
                                + "$3T<>(copy))\n: $2T.unmodifiableList(copy)",
                        library(Set.class),
                        collections,
                        library(LinkedHashSet.class))
                .endControlFlow()
                .beginControlFlow("if (value != null && value.getClass().isArray())")
                .addStatement("throw new $T($S)", library(IllegalArgumentException.class), "An array cannot be frozen")
                .endControlFlow()
                .addStatement("return value")
                .build();
    }

    private static MethodSpec.Builder generic(String name, TypeVariableName item, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .addTypeVariable(item)
                .returns(returns);
    }

    private ClassName library(Class<?> type) {
        return scope.library(type);
    }
}
