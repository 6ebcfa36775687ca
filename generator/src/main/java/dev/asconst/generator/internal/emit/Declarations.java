package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expr;
import dev.asconst.generator.internal.emit.code.ExprWriter;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The parts of declarations that every style writes alike. */
final class Declarations {
    private Declarations() {}

    /** Makes a builder the definition's public type. */
    static TypeSpec.Builder top(TypeSpec.Builder type, Header header, Scope scope, boolean usesDeprecated) {
        String source = header.sources().get(header.sources().size() - 1);
        String fallback = "The constants of " + Javadoc.mention(source.substring(source.lastIndexOf('/') + 1)) + ".";
        describe(type, header.doc(), fallback, scope).addModifiers(Modifier.PUBLIC);
        return usesDeprecated ? type.addAnnotation(scope.suppress("deprecation")) : type;
    }

    static TypeSpec.Builder describe(TypeSpec.Builder type, Doc doc, String fallback, Scope scope) {
        return type.addJavadoc(Javadoc.of(doc, fallback)).addAnnotations(deprecation(doc, scope));
    }

    static List<AnnotationSpec> deprecation(Doc doc, Scope scope) {
        return doc.isDeprecated() ? List.of(scope.annotation(Deprecated.class)) : List.of();
    }

    /** A static final field of a class at this depth of nesting, from 1. */
    static FieldSpec.Builder constant(Modifier access, TypeName type, String name, Expr value, int depth) {
        int before = (access + " static final  = ").length() + Expr.widthOf(type) + 1 + name.length();
        return FieldSpec.builder(type, name, access, Modifier.STATIC, Modifier.FINAL)
                .initializer(ExprWriter.initializer(value, depth, before));
    }

    /** The private constants of a helper class, which together may weigh this much. */
    static List<FieldSpec> privateConstants(Map<String, Value> constants, Expressions expressions, int capacity) {
        List<Value> values = new ArrayList<>(constants.values());
        List<Expr> code = expressions.fitted(values, capacity);
        List<FieldSpec> fields = new ArrayList<>();
        for (String name : constants.keySet()) {
            TypeName type = expressions.scope().type(values.get(fields.size()).type());
            fields.add(constant(Modifier.PRIVATE, type, name, code.get(fields.size()), 2)
                    .build());
        }
        return fields;
    }

    static FieldSpec privateField(TypeName type, String name, String initializer) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", initializer)
                .build();
    }

    static MethodSpec privateConstructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
    }

    static MethodSpec.Builder publicStatic(String name, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L", javadoc + "\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
    }

    static MethodSpec.Builder override(String name, TypeName returns, Scope scope) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(scope.annotation(Override.class))
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }

    /** The documented accessor of a set's key or field, with no body yet. */
    static MethodSpec.Builder accessor(MemberSet set, Field field, Scope scope) {
        String what = field == set.key()
                ? "the key that identifies this member"
                : "this member's " + Javadoc.mention(field.key())
                        + (field.type().is(Type.Kind.OPTIONAL) ? ", if it has one" : "");
        MethodSpec.Builder method = MethodSpec.methodBuilder(field.accessor())
                .addJavadoc(Javadoc.of(field.doc(), "Returns " + what + "."))
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.type(field.type()));
        return set.features().jackson() && field == set.features().wire().field()
                ? method.addAnnotation(Adapters.jsonValue(scope))
                : method;
    }

    /** A {@code toString} that gives the key, which this code reads. */
    static MethodSpec toStringOfKey(MemberSet set, String key, Scope scope) {
        ClassName string = scope.library(String.class);
        MethodSpec.Builder method = override("toString", string, scope);
        Type type = set.key().type();
        if (type instanceof Basic basic && basic.isPrimitive()) {
            return method.addCode("return $T.valueOf($L);\n", string, key).build();
        }
        return method.addCode("return $L;\n", type == Basic.STRING ? key : key + ".toString()")
                .build();
    }

    static List<TypeName> interfaces(List<Features.Supertype> supertypes, Scope scope) {
        List<TypeName> types = new ArrayList<>();
        for (Features.Supertype supertype : supertypes) {
            QualifiedName name = supertype.name();
            ClassName raw =
                    name.packageName().startsWith("java.") && name.names().size() == 1
                            ? scope.library(name.packageName(), name.simple())
                            : scope.other(name);
            List<TypeName> arguments = interfaces(supertype.arguments(), scope);
            types.add(arguments.isEmpty() ? raw : ParameterizedTypeName.get(raw, arguments.toArray(new TypeName[0])));
        }
        return types;
    }
}
