package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * What {@code $with: jackson} adds. Jackson 2 and 3 read the same annotations, so one set serves both. A member is one
 * value; or, where any has parameters, an object of its key and those.
 */
final class Jackson implements LibrarySupport {

    @Override
    public LibraryNames names() {
        return new LibraryNames(
                List.of(
                        "com.fasterxml.jackson.annotation.JsonAutoDetect",
                        "com.fasterxml.jackson.annotation.JsonCreator",
                        "com.fasterxml.jackson.annotation.JsonFormat",
                        "com.fasterxml.jackson.annotation.JsonIgnoreProperties",
                        "com.fasterxml.jackson.annotation.JsonInclude",
                        "com.fasterxml.jackson.annotation.JsonKey",
                        "com.fasterxml.jackson.annotation.JsonProperty",
                        "com.fasterxml.jackson.annotation.JsonPropertyOrder",
                        "com.fasterxml.jackson.annotation.JsonSetter",
                        "com.fasterxml.jackson.annotation.JsonSubTypes",
                        "com.fasterxml.jackson.annotation.JsonTypeInfo",
                        "com.fasterxml.jackson.annotation.JsonValue",
                        "com.fasterxml.jackson.annotation.Nulls"),
                List.of("JsonCreator", "JsonTypeInfo", "JsonAutoDetect", "JsonFormat", "JsonInclude", "Nulls"),
                List.of(),
                List.of());
    }

    @Override
    public boolean servesNestedEnums() {
        return true;
    }

    @Override
    public void check(MemberSet set, Problems problems) {
        set.members().forEach(member -> member.checkIsObject(problems));
    }

    @Override
    public void checkAnnotation(MemberSet set, UserAnnotations.Use annotation, Problems problems) {
        Annotated part = annotation.part();
        if (is(annotation, "JsonValue", set)
                && !part.equals(Annotated.accessor(set.features().wire().field()))) {
            problems.error(
                    annotation.at(),
                    "$with: [jackson] already generates a @JsonValue, and Jackson refuses a second @JsonValue",
                    "remove the annotation; to write a field in place of the key, name it in $wire and in $lookup");
        }
        String key = Strings.literal("key");
        if (is(annotation, "JsonTypeInfo", set)
                && set.hasParams()
                && part.equals(Annotated.TYPE)
                && !annotation.elements().getOrDefault("property", key).equals(key)) {
            problems.error(
                    annotation.at(),
                    "a member with $params is always written with the property \"key\", "
                            + "so Jackson could not read it back",
                    "remove property from the annotation");
        }
    }

    /** Whether an annotation is Jackson's of this name. One that was written with no package counts too. */
    private static boolean is(UserAnnotations.Use annotation, String simple, MemberSet set) {
        return annotation.type().simple().equals(simple)
                && List.of(
                                "com.fasterxml.jackson.annotation",
                                set.header().name().packageName())
                        .contains(annotation.type().packageName());
    }

    private static boolean isUnion(JavaSet type) {
        return type.set().hasParams();
    }

    @Override
    public List<AnnotationSpec> onAccessor(JavaSet type, Field field) {
        if (isUnion(type) && type.set().isKey(field)) {
            return List.of(property(type, field));
        }
        return !isUnion(type) && field == type.features().wire().field()
                ? List.of(annotation(type, "JsonValue").build())
                : List.of();
    }

    /** Marks the creator. Jackson takes one from an enum, and for a map's key it must take text. */
    @Override
    public List<AnnotationSpec> onLookup(JavaSet type, Lookup lookup) {
        boolean isCreator = lookup == type.features().wire()
                && JacksonMapKeys.withOptionalData(type).isEmpty()
                && (type.set().style() == Style.SEALED || lookup.type() == ScalarType.STRING);
        return isCreator ? List.of(creator(type)) : List.of();
    }

    @Override
    public List<AnnotationSpec> onComponent(JavaSet type, Field field) {
        if (!isUnion(type)) {
            return List.of();
        }
        if (JdkTypes.isPrimitive(field.type())) {
            // Without this, Jackson 2 reads a missing or null parameter as 0 or false.
            return List.of(
                    property(type, field),
                    annotation(type, "JsonSetter")
                            .addMember("nulls", "$T.FAIL", type.scope().library("Nulls"))
                            .build());
        }
        return !(field.type().innermost() instanceof ScalarType basic
                        && basic.json() == ScalarType.Json.STRING_IF_ASKED)
                ? List.of(property(type, field))
                : List.of(
                        property(type, field),
                        annotation(type, "JsonFormat")
                                .addMember(
                                        "shape", "$T.Shape.STRING", type.scope().library("JsonFormat"))
                                .build());
    }

    /** Lets a member be read by its own type. Any other member fails the cast, which Jackson reports. */
    @Override
    public void addToRecord(TypeSpec.Builder builder, JavaSet type, JavaClass record) {
        if (isUnion(type)) {
            builder.addMethod(JacksonMapKeys.mapKey(type, record));
            return;
        }
        Field wire = type.features().wire().field();
        ClassName recordType = type.scope().generated(record);
        String lookup = type.from(type.features().wire());
        // An accessor of the same name would hide the interface's method.
        CodeBlock find = type.set().fields().stream().map(type::accessorOf).anyMatch(lookup::equals)
                ? CodeBlock.of("$T.$L", type.name(), lookup)
                : CodeBlock.of("$L", lookup);
        builder.addMethod(Declarations.publicStatic(
                        "parseJson", recordType, "this member, for Jackson", "@param value what it is written as")
                .addAnnotation(creator(type))
                .addParameter(type.scope().type(wire.type()), "value")
                .addCode("return ($T) $L(value);\n", recordType, find)
                .build());
    }

    /** Whether a sealed type needs a creator from numbers. Jackson turns a number into text only for an enum. */
    private static boolean needsNumbers(JavaSet type) {
        Lookup wire = type.features().wire();
        return type.set().style() == Style.SEALED
                && !isUnion(type)
                && wire.type() == ScalarType.STRING
                && (type.features().fallback() != null
                        || type.features().open()
                        || wire.hits().stream()
                                .anyMatch(hit -> ((Atom) hit.value()).text().matches("-?[0-9.]+")));
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type, ValueTranslator values) {
        if (isUnion(type)) {
            builder.addMethod(MethodSpec.methodBuilder(JacksonMapKeys.mapKeyName(type))
                    .addJavadoc(Javadoc.of(
                            Doc.NONE,
                            "{@return this member as Jackson writes a map's key, which a member with data cannot be}"))
                    .addAnnotation(annotation(type, "JsonKey").build())
                    .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                    .returns(type.scope().library(String.class))
                    .build());
        }
        if (needsNumbers(type)) {
            builder.addMethod(Declarations.publicStatic(
                            "parseJson",
                            type.name(),
                            "the member that these digits stand for",
                            "@param number a number where Jackson expects text")
                    .addAnnotation(creator(type))
                    .addParameter(type.scope().library(BigDecimal.class), "number")
                    .addCode("return $L;\n", type.fromText("number.toString()"))
                    .build());
        }
        if (type.features().wire().type() != ScalarType.STRING
                || !JacksonMapKeys.withOptionalData(type).isEmpty()) {
            // It is public, since Jackson cannot call a private one in a module that only exports its package.
            builder.addMethod(Declarations.publicStatic(
                            "parseJson",
                            type.name(),
                            "the member that this text stands for",
                            type.features().wire().type() == ScalarType.STRING
                                    ? "@param text its key, as Jackson reads a map's key"
                                    : "@param text its wire value in digits, as Jackson reads a map's key")
                    .addAnnotation(creator(type))
                    .addParameter(type.scope().library(String.class), "text")
                    .addCode("return $L;\n", JacksonMapKeys.fromMapKey(type))
                    .build());
        }
    }

    @Override
    public List<AnnotationSpec> onType(JavaSet type) {
        if (!isUnion(type)) {
            return List.of();
        }
        List<AnnotationSpec> all = new ArrayList<>();
        Scope scope = type.scope();
        ClassName info = scope.library("JsonTypeInfo");
        AnnotationSpec.Builder typeInfo = AnnotationSpec.builder(info)
                .addMember("use", "$T.Id.NAME", info)
                .addMember("include", "$T.As.EXISTING_PROPERTY", info)
                .addMember("property", "$S", "key");
        Member fallback = type.features().fallback();
        if (fallback != null || type.features().open()) {
            typeInfo.addMember(
                    "defaultImpl",
                    "$T.class",
                    scope.generated(fallback == null ? type.unknown() : type.recordOf(fallback)));
            // What an unknown member carries cannot be known. Unknown keeps its key, so that must reach it.
            typeInfo.addMember("visible", "true");
            all.add(annotation(type, "JsonIgnoreProperties")
                    .addMember("ignoreUnknown", "true")
                    .build());
        }
        AnnotationSpec.Builder subtypes = annotation(type, "JsonSubTypes");
        for (Member member : type.set().members()) {
            List<String> names = Stream.concat(Stream.of(member.key()), member.aliases().stream())
                    .map(key -> Strings.literal(String.valueOf(key.meaning())))
                    .toList();
            subtypes.addMember(
                    "value",
                    names.size() == 1
                            ? "@$T.Type(value = $T.class, name = $L)"
                            : "@$T.Type(value = $T.class, names = {$L})",
                    scope.library("JsonSubTypes"),
                    scope.generated(type.recordOf(member)),
                    String.join(", ", names));
        }
        ClassName detect = scope.library("JsonAutoDetect");
        all.addAll(List.of(
                typeInfo.build(),
                subtypes.build(),
                whole(type),
                annotation(type, "JsonPropertyOrder")
                        .addMember("value", "$S", "key")
                        .build()));
        // Else a constant field's accessor, such as getName(), would be written too.
        all.add(AnnotationSpec.builder(detect)
                .addMember("getterVisibility", "$T.Visibility.NONE", detect)
                .addMember("isGetterVisibility", "$T.Visibility.NONE", detect)
                .build());
        return all;
    }

    @Override
    public List<AnnotationSpec> onTuple(JavaSet type, JavaClass record) {
        return List.of(whole(type));
    }

    /**
     * The annotation that keeps every part in the JSON whatever the mapper's settings, since a record needs them all.
     */
    private static AnnotationSpec whole(JavaSet type) {
        return annotation(type, "JsonInclude")
                .addMember("value", "$T.Include.ALWAYS", type.scope().library("JsonInclude"))
                .build();
    }

    private static AnnotationSpec property(JavaSet type, Field field) {
        return annotation(type, "JsonProperty")
                .addMember("value", "$L", Strings.literal(field.key()))
                .build();
    }

    /** {@code @JsonCreator} in delegating mode. Without the mode, a build with -parameters would expect an object. */
    private static AnnotationSpec creator(JavaSet type) {
        return annotation(type, "JsonCreator")
                .addMember("mode", "$T.Mode.DELEGATING", type.scope().library("JsonCreator"))
                .build();
    }

    private static AnnotationSpec.Builder annotation(JavaSet type, String name) {
        return AnnotationSpec.builder(type.scope().library(name));
    }
}
