package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Nullness;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The parts of declarations that every style writes alike. */
public final class Declarations {
    /** SpotBugs does not look into a longer initialiser, and so cannot tell that its collections are unmodifiable. */
    static final int MAX_ANALYSED = 2_000;

    private Declarations() {}

    /** Makes a builder the definition's public type. */
    static TypeSpec.Builder top(
            TypeSpec.Builder type,
            DefinitionInfo header,
            List<String> suppressed,
            List<AnnotationSpec> ofLibraries,
            UserAnnotations user,
            Scope scope) {
        String fallback = "The constants of " + Javadoc.mention(header.subject()) + ".";
        return type.addJavadoc(Javadoc.of(header.doc(), fallback))
                .addAnnotations(onTop(header, suppressed, ofLibraries, user, scope))
                .addModifiers(Modifier.PUBLIC);
    }

    static List<AnnotationSpec> onTop(
            DefinitionInfo header,
            List<String> suppressed,
            List<AnnotationSpec> ofLibraries,
            UserAnnotations user,
            Scope scope) {
        List<String> warnings = new ArrayList<>(suppressed);
        if (header.usesDeprecated()) {
            warnings.add("deprecation");
        }
        List<AnnotationSpec> generated = onType(header.doc(), scope);
        generated.addAll(Suppressions.of(scope, warnings));
        generated.addAll(Nullness.marked(scope));
        generated.addAll(ofLibraries);
        return user.on(Annotated.TYPE, generated, scope);
    }

    /** The annotations that any type gets, in a list to add to. */
    static List<AnnotationSpec> onType(Doc doc, Scope scope) {
        List<AnnotationSpec> annotations = new ArrayList<>(scope.marks());
        annotations.addAll(deprecation(doc, scope));
        return annotations;
    }

    /** Starts a public final class inside another type. */
    public static TypeSpec.Builder nestedClass(JavaClass name, String javadoc, Scope scope) {
        return nestedClass(name, Javadoc.of(Doc.NONE, javadoc), scope.marks());
    }

    static TypeSpec.Builder nestedClass(JavaClass name, CodeBlock javadoc, List<AnnotationSpec> annotations) {
        return TypeSpec.classBuilder(name.simple())
                .addJavadoc(javadoc)
                .addAnnotations(annotations)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    }

    static List<AnnotationSpec> deprecation(Doc doc, Scope scope) {
        return doc.isDeprecated() ? List.of(scope.annotation(Deprecated.class)) : List.of();
    }

    /** A public constant of a class at this depth of nesting, from 1. */
    static FieldSpec constant(
            TypeName type, String name, Expression value, int depth, Doc doc, List<AnnotationSpec> annotations) {
        return staticField(Modifier.PUBLIC, type, name, value, depth)
                .addJavadoc(Javadoc.of(doc, ""))
                .addAnnotations(annotations)
                .build();
    }

    public static FieldSpec privateConstant(TypeName type, String name, Expression value, int depth) {
        return staticField(Modifier.PRIVATE, type, name, value, depth).build();
    }

    /** A private map that a static block fills. */
    public static FieldSpec table(TypeName key, TypeName value, String name, int depth, Scope scope) {
        return privateConstant(
                scope.generic(Map.class, key, value),
                name,
                Expression.create(scope.library(HashMap.class), true, List.of()),
                depth);
    }

    private static FieldSpec.Builder staticField(
            Modifier access, TypeName type, String name, Expression value, int depth) {
        int before = (access + " static final  = ").length() + Expression.widthOf(type) + 1 + name.length();
        return FieldSpec.builder(type, name, access, Modifier.STATIC, Modifier.FINAL)
                .initializer(ExpressionWriter.initializer(value, depth, before));
    }

    /**
     * The same collection, passed through the JDK's own guard. It is unmodifiable already, so this copies nothing; but
     * neither a reader nor SpotBugs can tell that of a parameter or of a helper's result.
     */
    static Expression guarded(Type type, Expression value, Scope scope) {
        if (!(type instanceof Container container) || container.kind() == Kind.OPTIONAL) {
            return value;
        }
        return container.kind() == Kind.LIST && container.item() != ScalarType.ANY
                ? Expression.call(scope.library(List.class), "copyOf", value)
                : Expression.call(
                        scope.library(Collections.class),
                        "unmodifiable" + JdkTypes.of(container.kind()).getSimpleName(),
                        value);
    }

    static MethodSpec privateConstructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
    }

    /** A public static method, whose Javadoc says what it returns. */
    public static MethodSpec.Builder publicStatic(String name, TypeName returns, String what, String... tags) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(Javadoc.of(Doc.NONE, "{@return " + what + "}", List.of(tags)))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
    }

    public static MethodSpec.Builder override(String name, TypeName returns, Scope scope) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(scope.annotation(Override.class))
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }

    /** A public constructor that only a framework calls. */
    public static MethodSpec constructorFor(String caller) {
        return MethodSpec.constructorBuilder()
                .addJavadoc("Called by $L.\n", caller)
                .addModifiers(Modifier.PUBLIC)
                .build();
    }
}
