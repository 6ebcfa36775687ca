package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.model.Field;
import java.util.List;

/** What {@code $with: jpa} adds. */
final class Jpa implements LibrarySupport {
    @Override
    public LibraryNames names() {
        return new LibraryNames(
                List.of("jakarta.persistence.AttributeConverter"),
                List.of(),
                List.of("Converter"),
                List.of("Converter"));
    }

    @Override
    public boolean servesNestedEnums() {
        return false;
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type) {
        Scope scope = type.scope();
        Field wire = type.features().wire().field();
        TypeName column = scope.boxed(wire.type());
        builder.addType(Declarations.nestedClass(
                        scope.adapter(type.self(), "Converter"),
                        "Stores a member in a database column as its " + Javadoc.mention(wire.key()) + ".",
                        scope)
                .addAnnotation(AnnotationSpec.builder(Scope.spelt("jakarta.persistence.Converter"))
                        .addMember("autoApply", "true")
                        .build())
                .addSuperinterface(ParameterizedTypeName.get(scope.library("AttributeConverter"), type.name(), column))
                .addMethod(Declarations.constructorFor("the persistence provider"))
                .addMethod(Declarations.override("convertToDatabaseColumn", column, scope)
                        .addParameter(type.name(), "member")
                        .addCode("return member == null ? null : member.$L();\n", type.accessorOf(wire))
                        .build())
                .addMethod(Declarations.override("convertToEntityAttribute", type.name(), scope)
                        .addParameter(column, "column")
                        .addCode(
                                "return column == null ? null : from$L(column);\n",
                                wire.name().title())
                        .build())
                .build());
    }
}
