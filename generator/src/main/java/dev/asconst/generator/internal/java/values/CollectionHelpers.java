package dev.asconst.generator.internal.java.values;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.asconst.generator.internal.java.names.Nullness;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.model.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;

/** The class {@code Frozen}, for what the JDK's factories cannot do. It has only the methods that a file calls. */
public final class CollectionHelpers {
    /** The methods that the class can have. */
    public enum Method {
        /** Makes a map of plain data. {@code Map.of} stops at ten pairs, loses their order and refuses null. */
        MAP,
        MAP_OF,
        ZIP,
        /** Makes a list of plain data. {@code List.of} refuses null. */
        LIST,
        CONCAT,
        COPY
    }

    private static final String NAME = "Frozen";

    private final HelperClasses helpers;
    private final Scope scope;
    private final Set<Method> used = new TreeSet<>();

    /** Made once, since a large file keeps it for each of a million calls. */
    private final ClassName name;

    CollectionHelpers(HelperClasses helpers) {
        this.helpers = helpers;
        scope = helpers.scope();
        name = helpers.name(NAME);
    }

    /** Adds a method, and returns the class on which to call it. */
    public ClassName require(Method method) {
        used.add(method);
        return name;
    }

    void declareIn(TypeSpec.Builder host) {
        if (used.isEmpty()) {
            return;
        }
        TypeSpec.Builder type = helpers.start(NAME, "Makes unmodifiable collections that keep their order.")
                .addAnnotations(Nullness.unmarked(scope));
        // The name of a type variable could hide one of the user's types, but these methods use none.
        TypeVariableName item = TypeVariableName.get("T");
        for (Method method : used) {
            type.addMethod((switch (method) {
                        case MAP -> map();
                        case MAP_OF -> mapOf(item);
                        case ZIP -> zip(item);
                        case LIST -> list();
                        case CONCAT -> concat(item);
                        case COPY -> copy(item);
                    })
                    .addModifiers(Modifier.STATIC)
                    .build());
        }
        host.addType((used.contains(Method.COPY) ? type.addMethod(deepCopy()) : type).build());
    }

    private MethodSpec.Builder map() {
        return filling("map", scope.nullable(library(Object.class)), CodeBlock.of("""
                for (int i = 0; i < keysAndValues.length; i += 2) {
                  map.put(($T) keysAndValues[i], keysAndValues[i + 1]);
                }
                """, library(String.class)))
                .addParameter(ArrayTypeName.of(library(Object.class)), "keysAndValues")
                .varargs();
    }

    private MethodSpec.Builder mapOf(TypeVariableName item) {
        TypeName entry = ParameterizedTypeName.get(
                Scope.spelt(library(Map.class).simpleName() + ".Entry"), library(String.class), item);
        return filling("mapOf", item, CodeBlock.of("""
                for ($T entry : entries) {
                  map.put(entry.getKey(), entry.getValue());
                }
                """, entry))
                .addAnnotation(scope.annotation(SafeVarargs.class))
                .addTypeVariable(item)
                .addParameter(ArrayTypeName.of(entry), "entries")
                .varargs();
    }

    private MethodSpec.Builder zip(TypeVariableName item) {
        return filling("zip", item, CodeBlock.of("""
                for (int i = 0; i < keys.size(); i++) {
                  map.put(keys.get(i), values.get(i));
                }
                """))
                .addTypeVariable(item)
                .addParameter(scope.generic(List.class, library(String.class)), "keys")
                .addParameter(scope.generic(List.class, item), "values");
    }

    private MethodSpec.Builder filling(String name, TypeName value, CodeBlock loop) {
        TypeName map = scope.generic(Map.class, library(String.class), value);
        return MethodSpec.methodBuilder(name)
                .returns(map)
                .addCode(
                        "$T map = new $T<>();\n$Lreturn $T.unmodifiableMap(map);\n",
                        map,
                        library(LinkedHashMap.class),
                        loop,
                        library(Collections.class));
    }

    private MethodSpec.Builder list() {
        return MethodSpec.methodBuilder("list")
                .returns(scope.generic(List.class, scope.nullable(library(Object.class))))
                .addParameter(ArrayTypeName.of(library(Object.class)), "items")
                .varargs()
                .addCode(
                        "return $T.unmodifiableList($T.asList(items));\n",
                        library(Collections.class),
                        library(Arrays.class));
    }

    private MethodSpec.Builder concat(TypeVariableName item) {
        TypeName list = scope.generic(List.class, item);
        return MethodSpec.methodBuilder("concat")
                .addAnnotation(scope.annotation(SafeVarargs.class))
                .addTypeVariable(item)
                .returns(list)
                .addParameter(ArrayTypeName.of(list), "parts")
                .varargs()
                .addCode("""
                        $1T all = new $2T<>();
                        for ($1T part : parts) {
                          all.addAll(part);
                        }
                        return $3T.unmodifiableList(all);
                        """, list, library(ArrayList.class), library(Collections.class));
    }

    private MethodSpec.Builder copy(TypeVariableName item) {
        return MethodSpec.methodBuilder("copy")
                .addAnnotation(scope.suppress("unchecked"))
                .addTypeVariable(item)
                .returns(item)
                .addParameter(item, "value")
                .addCode("return (T) deepCopy($T.requireNonNull(value));\n", library(Objects.class));
    }

    private MethodSpec deepCopy() {
        Map<String, ClassName> types = new HashMap<>();
        for (String name : List.of(
                "Optional",
                "Map",
                "Object",
                "LinkedHashMap",
                "Collections",
                "Collection",
                "List",
                "ArrayList",
                "Set",
                "LinkedHashSet",
                "IllegalArgumentException")) {
            types.put(Name.of(name).variable(), scope.library(name));
        }
        return MethodSpec.methodBuilder("deepCopy")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(library(Object.class))
                .addParameter(library(Object.class), "value")
                .addNamedCode("""
                        if (value instanceof $optional:T<?> optional && optional.isPresent()) {
                          return $optional:T.of(deepCopy(optional.get()));
                        }
                        if (value instanceof $map:T<?, ?> map) {
                          $map:T<$object:T, $object:T> copy = new $linkedHashMap:T<>();
                          for ($map:T.Entry<?, ?> entry : map.entrySet()) {
                            copy.put(deepCopy(entry.getKey()), deepCopy(entry.getValue()));
                          }
                          return $collections:T.unmodifiableMap(copy);
                        }
                        if (value instanceof $collection:T<?> items) {
                          $list:T<$object:T> copy = new $arrayList:T<>();
                          for ($object:T item : items) {
                            copy.add(deepCopy(item));
                          }
                          return value instanceof $set:T
                              ? $collections:T.unmodifiableSet(new $linkedHashSet:T<>(copy))
                              : $collections:T.unmodifiableList(copy);
                        }
                        if (value != null && value.getClass().isArray()) {
                          throw new $illegalArgumentException:T("An array cannot be frozen");
                        }
                        return value;
                        """, types)
                .build();
    }

    private ClassName library(Class<?> type) {
        return scope.library(type);
    }
}
