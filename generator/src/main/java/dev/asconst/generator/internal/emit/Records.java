package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Frozen;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.emit.code.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The records that stand for mappings and tuples. Each copies what it is given, and has a wither for each field. */
final class Records {
    private final Scope scope;
    private final Frozen frozen;
    private final Map<String, List<Type.Struct>> byOwner = new HashMap<>();

    Records(Definition definition, Expressions expressions) {
        scope = expressions.scope();
        frozen = expressions.frozen();
        for (Type.Struct struct : definition.structs()) {
            String binary = struct.name().binary();
            byOwner.computeIfAbsent(binary.substring(0, binary.lastIndexOf('$')), owner -> new ArrayList<>())
                    .add(struct);
        }
    }

    /** The records that are declared directly inside this type. */
    List<TypeSpec> inside(QualifiedName owner) {
        List<TypeSpec> records = new ArrayList<>();
        for (Type.Struct struct : byOwner.getOrDefault(owner.binary(), List.of())) {
            String path = struct.path().startsWith("*.") ? struct.path().substring(2) : struct.path();
            String what = struct.name().simple().equals("Value") ? "A value" : "A value of " + Javadoc.mention(path);
            TypeSpec.Builder record = start(struct.name(), struct.fields())
                    .addJavadoc(
                            Javadoc.of(Doc.NONE, what + ", which cannot be changed at any depth.", struct.fields()));
            for (Field field : struct.fields()) {
                record.addMethod(wither(struct, field));
            }
            records.add(record.addTypes(inside(struct.name())).build());
        }
        return records;
    }

    /** A public record with these components, and a constructor that checks and copies them. */
    TypeSpec.Builder start(QualifiedName name, List<Field> components) {
        MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder().addModifiers(Modifier.PUBLIC);
        boolean hidesPackage = scope.mayHidePackage();
        for (Field component : components) {
            constructor.addParameter(scope.type(component.type()), component.accessor());
            constructor.addCode(guard(component, hidesPackage));
        }
        return TypeSpec.recordBuilder(name.simple())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .recordConstructor(constructor.build());
    }

    private CodeBlock guard(Field component, boolean hidesPackage) {
        String name = component.accessor();
        Type type = component.type();
        if (type instanceof Basic basic && basic.isPrimitive()) {
            return CodeBlock.of("");
        }

        Type required = type.is(Type.Kind.OPTIONAL) ? ((Type.Container) type).item() : type;
        // A component called java hides that package, so a type whose simple name is hidden too cannot be named.
        if (isImmutable(required) && !(hidesPackage && scope.hidesLibrary("Objects"))) {
            return CodeBlock.of(
                    "$T.requireNonNull($L, $L);\n", scope.library(Objects.class), name, Strings.literal(name));
        }
        boolean flatList = required.is(Type.Kind.LIST) && isImmutable(((Type.Container) required).item());
        if (flatList && !(hidesPackage && scope.hidesLibrary("List"))) {
            return CodeBlock.of(
                    required == type ? "$1L = $2T.copyOf($1L);\n" : "$1L = $1L.map($2T::copyOf);\n",
                    name,
                    scope.library(List.class));
        }
        return CodeBlock.of("$1L = $2T.copy($1L);\n", name, frozen.use(Frozen.Method.COPY));
    }

    private static boolean isImmutable(Type type) {
        return !(type instanceof Type.Container) && type != Basic.ANY;
    }

    private MethodSpec wither(Type.Struct struct, Field field) {
        CodeBlock.Builder arguments = CodeBlock.builder();
        for (Field other : struct.fields()) {
            arguments.add(arguments.isEmpty() ? "$L" : ",$W$L", other.accessor());
        }
        return MethodSpec.methodBuilder("with" + field.name().title())
                .addJavadoc("$L\n", "Returns a copy with another " + Javadoc.mention(field.key()) + ".")
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.type(struct))
                .addParameter(scope.type(field.type()), field.accessor())
                .addCode("return new $T($L);\n", scope.type(struct), arguments.build())
                .build();
    }
}
