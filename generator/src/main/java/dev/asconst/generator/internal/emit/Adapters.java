package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.MemberSet;
import java.util.List;
import javax.lang.model.element.Modifier;

/** What {@code $with} adds. Jackson 2 and 3 read the same annotations, so one set serves both. */
final class Adapters {
    private static final String JACKSON = "com.fasterxml.jackson.annotation";
    private static final String JPA = "jakarta.persistence";

    private Adapters() {}

    static AnnotationSpec jsonValue(Scope scope) {
        return AnnotationSpec.builder(scope.library(JACKSON, "JsonValue")).build();
    }

    static AnnotationSpec jsonCreator(Scope scope) {
        ClassName creator = scope.library(JACKSON, "JsonCreator");
        // Without the mode, a build with -parameters would expect an object with one property.
        return AnnotationSpec.builder(creator)
                .addMember("mode", "$T.Mode.DELEGATING", creator)
                .build();
    }

    /** Jackson takes one creator from an enum, and for a map's key it must take text. */
    static boolean isCreator(MemberSet set, Lookup lookup) {
        return set.features().jackson()
                && lookup == set.features().wire()
                && (set.style() == Style.SEALED || lookup.type() == Basic.STRING);
    }

    /** A member that is written as a number comes back as text when it is a map's key. */
    static List<MethodSpec> textCreator(MemberSet set, Scope scope) {
        Lookup wire = set.features().wire();
        if (!set.features().jackson() || wire.type() == Basic.STRING) {
            return List.of();
        }
        return List.of(MethodSpec.methodBuilder("parseJson")
                .addJavadoc("Lets Jackson read a member from text, which is how it sees a map's keys.\n")
                .addAnnotation(jsonCreator(scope))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(scope.top())
                .addParameter(scope.library(String.class), "text")
                .addStatement(
                        "return from$L($T.$L(text))",
                        wire.field().name().title(),
                        scope.boxed(wire.type()),
                        wire.type() == Basic.INT ? "parseInt" : "parseLong")
                .build());
    }

    static List<TypeSpec> converter(MemberSet set, Scope scope) {
        if (!set.features().jpa()) {
            return List.of();
        }
        Field wire = set.features().wire().field();
        TypeName column = scope.boxed(wire.type());
        return List.of(TypeSpec.classBuilder(
                        scope.topName().nested(Features.CONVERTER).simple())
                .addJavadoc("$L\n", "Stores a member in a database column as its " + Javadoc.mention(wire.key()) + ".")
                .addAnnotation(AnnotationSpec.builder(Scope.spelt(JPA + ".Converter"))
                        .addMember("autoApply", "true")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(
                        ParameterizedTypeName.get(scope.library(JPA, "AttributeConverter"), scope.top(), column))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Called by the persistence provider.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethod(Declarations.override("convertToDatabaseColumn", column, scope)
                        .addParameter(scope.top(), "member")
                        .addStatement("return member == null ? null : member.$L()", wire.accessor())
                        .build())
                .addMethod(Declarations.override("convertToEntityAttribute", scope.top(), scope)
                        .addParameter(column, "column")
                        .addStatement(
                                "return column == null ? null : from$L(column)",
                                wire.name().title())
                        .build())
                .build());
    }
}
