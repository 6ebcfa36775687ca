package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Library;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What {@code $with: openapi} adds: what swagger-core cannot learn from Jackson's annotations. An enum needs nothing.
 */
final class OpenApi implements LibrarySupport {
    private static final String PACKAGE = "io.swagger.v3.oas.annotations.media.";

    @Override
    public LibraryNames names() {
        return new LibraryNames(
                List.of(
                        PACKAGE + "ArraySchema",
                        PACKAGE + "DiscriminatorMapping",
                        PACKAGE + "Schema",
                        PACKAGE + "Schema.RequiredMode"),
                List.of("Schema"),
                List.of(),
                List.of());
    }

    @Override
    public boolean servesNestedEnums() {
        return false;
    }

    @Override
    public void check(MemberSet set, Problems problems) {
        if (!set.features().libraries().contains(Library.JACKSON)) {
            problems.error(
                    Objects.requireNonNullElse(
                            set.features().withAt(), set.header().at()),
                    "openapi describes what Jackson writes, and this type has no support for Jackson",
                    "add jackson beside openapi");
        }
    }

    @Override
    public List<AnnotationSpec> onType(JavaSet type) {
        // swagger-core lists each constant's value, so it needs help only where two have the same.
        if (type.set().style() == Style.ENUM
                && type.features().wire().hits().size() >= type.set().members().size()) {
            return List.of();
        }
        AnnotationSpec.Builder schema = schema(type);
        if (!type.set().hasParams()) {
            Type wire = type.features().wire().type();
            schema.addMember("type", "$S", wire == ScalarType.STRING ? "string" : "integer");
            if (wire != ScalarType.STRING) {
                schema.addMember("format", "$S", wire == ScalarType.INT ? "int32" : "int64");
            }
            return List.of(withValues(schema, type).build());
        }
        schema.addMember("discriminatorProperty", "$S", "key");
        for (Member member : type.set().members()) {
            schema.addMember(
                    "discriminatorMapping",
                    "@$T(value = $L, schema = $T.class)",
                    type.scope().library("DiscriminatorMapping"),
                    literal(member.key()),
                    type.scope().generated(type.recordOf(member)));
        }
        return List.of(schema.build());
    }

    /** Adds the allowed values to a schema, unless the set is open. */
    private static AnnotationSpec.Builder withValues(AnnotationSpec.Builder schema, JavaSet type) {
        if (!type.features().open()) {
            type.set().column(type.features().wire().field()).stream()
                    .map(OpenApi::literal)
                    .distinct()
                    .forEach(value -> schema.addMember("allowableValues", "$L", value));
        }
        return schema;
    }

    private static String literal(Value value) {
        return Strings.literal(String.valueOf(((Atom) value.unboxed()).meaning()));
    }

    @Override
    public List<AnnotationSpec> onAccessor(JavaSet type, Field field) {
        return type.set().hasParams() && type.set().isKey(field)
                ? List.of(withValues(presence(type, false), type).build())
                : List.of();
    }

    /** Names each record's schema, since the members of two unions may share a simple name. */
    @Override
    public List<AnnotationSpec> onRecord(JavaSet type, JavaClass record) {
        return type.set().hasParams()
                ? List.of(schema(type)
                        .addMember("name", "$L", Strings.literal(String.join("", record.names())))
                        .build())
                : List.of();
    }

    @Override
    public List<AnnotationSpec> onTuple(JavaSet type, JavaClass record) {
        return onRecord(type, record);
    }

    @Override
    public List<AnnotationSpec> onComponent(JavaSet type, Field field) {
        Type present = field.type().withoutOptional();
        boolean isOptional = present != field.type();
        if (type.set().isKey(field) || (isOptional && isNamedSchema(type, present))) {
            return List.of();
        }
        AnnotationSpec.Builder schema = presence(type, isOptional);
        if (!(present instanceof Container container)) {
            return List.of(
                    (isText(present) ? schema.addMember("implementation", "$L", textClass(type, present)) : schema)
                            .build());
        }
        Type item = container.item();
        if (container.kind() == Kind.MAP) {
            return List.of((isText(item)
                            ? schema.addMember("additionalPropertiesSchema", "$L", textClass(type, item))
                            : schema)
                    .build());
        }

        AnnotationSpec.Builder items = schema(type);
        if (isText(item)) {
            items.addMember("implementation", "$L", textClass(type, item));
        }
        if (item.is(Kind.OPTIONAL) && !isNamedSchema(type, item.withoutOptional())) {
            items.addMember("nullable", "true");
        }
        AnnotationSpec.Builder array = AnnotationSpec.builder(type.scope().library("ArraySchema"));
        if (!isOptional) {
            array.addMember("arraySchema", "$L", schema.build());
        }
        if (!items.build().members().isEmpty()) {
            array.addMember("schema", "$L", items.build());
        }
        // For OpenAPI 3.1, swagger-core takes nullable from a list's own annotation alone.
        return (isOptional ? Stream.of(schema, array) : Stream.of(array))
                .map(AnnotationSpec.Builder::build)
                .filter(spec -> !spec.members().isEmpty())
                .toList();
    }

    /** Whether a type is a reference to a schema, which swagger-core cannot make nullable in OpenAPI 3.1. */
    private static boolean isNamedSchema(JavaSet type, Type present) {
        return present instanceof Type.RecordType
                || present instanceof Type.JavaClassType
                || (present instanceof Type.Reference reference
                        && type.set().header().unions().contains(reference.target()));
    }

    /** Whether Jackson writes its scalars as text, where swagger-core would take them for numbers or objects. */
    private static boolean isText(Type type) {
        return type.innermost() instanceof ScalarType basic && basic.schema() == ScalarType.Schema.TEXT;
    }

    /** A class whose schema is text in as many lists. No class stands for a map of text, so that is any object. */
    private static CodeBlock textClass(JavaSet type, Type value) {
        String arrays = "";
        Type inner = value.withoutOptional();
        for (;
                inner.is(Kind.LIST) || inner.is(Kind.SET);
                inner = ((Container) inner).item().withoutOptional()) {
            arrays += "[]";
        }
        return CodeBlock.of(
                "$T$L.class", type.scope().library(inner.is(Kind.MAP) ? Object.class : String.class), arrays);
    }

    private static AnnotationSpec.Builder presence(JavaSet type, boolean isOptional) {
        if (isOptional) {
            return schema(type).addMember("nullable", "true");
        }
        // Written in full, it would start with io, which a parameter of that name hides.
        Scope scope = type.scope();
        String mode =
                scope.hidesLibrary("Schema") ? scope.library("RequiredMode").simpleName() : "Schema.RequiredMode";
        return schema(type).addMember("requiredMode", "$T.REQUIRED", Scope.spelt(mode));
    }

    private static AnnotationSpec.Builder schema(JavaSet type) {
        return AnnotationSpec.builder(type.scope().library("Schema"));
    }
}
