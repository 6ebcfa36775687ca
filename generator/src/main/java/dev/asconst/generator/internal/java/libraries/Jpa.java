package dev.asconst.generator.internal.java.libraries;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.emit.Declarations;
import dev.asconst.generator.internal.java.emit.JavaSet;
import dev.asconst.generator.internal.java.emit.LibrarySupport;
import dev.asconst.generator.internal.java.names.LibraryNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.problems.Problems;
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
    public void check(MemberSet set, Problems problems) {
        PackageScan.check(set, "JPA would then store ordinals", problems);
    }

    @Override
    public void addTo(TypeSpec.Builder builder, JavaSet type, ValueTranslator values) {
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
                .addMethod(Declarations.override("convertToDatabaseColumn", scope.nullable(column), scope)
                        .addParameter(scope.nullable(type.name()), "member")
                        .addCode("return member == null ? null : member.$L();\n", type.accessorOf(wire))
                        .build())
                .addMethod(Declarations.override("convertToEntityAttribute", scope.nullable(type.name()), scope)
                        .addParameter(scope.nullable(column), "column")
                        .addCode(read(type))
                        .build())
                .build());
    }

    private static CodeBlock read(JavaSet type) {
        String title = type.features().wire().field().name().title();
        String from = type.from(type.features().wire());
        if (type.features().wire().type() != ScalarType.STRING) {
            return CodeBlock.of("return column == null ? null : $L(column);\n", from);
        }
        // An open set writes an unknown key back as it came.
        String padded = type.features().open()
                ? "findBy$1L(column)\n    .or(() -> findBy$1L(column.stripTrailing()))\n    .orElseGet(() -> "
                        + "$2L(column))"
                : "findBy$1L(column).orElseGet(() -> $2L(column.stripTrailing()))";
        return CodeBlock.of(
                "if (column == null) {\n  return null;\n}\n// A CHAR(n) column pads its text with spaces.\nreturn "
                        + padded + ";\n",
                title,
                from);
    }
}
