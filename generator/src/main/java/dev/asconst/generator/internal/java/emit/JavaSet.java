package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.annotations.UserAnnotations;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.MethodNames;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * A set as the Java type that is being written: a definition's own, or an enum nested in it.
 *
 * @param interfaces those of {@code $implements}
 */
public record JavaSet(
        MemberSet set,
        JavaClass self,
        List<JavaType> interfaces,
        List<LibrarySupport> libraries,
        UserAnnotations user,
        Scope scope) {
    public ClassName name() {
        return scope.generated(self);
    }

    /** How code in this type names a type of the same definition. */
    String spelling(ClassName generatedType) {
        return self.nameFor(generatedType.simpleNames(), Set.of());
    }

    public Features features() {
        return set.features();
    }

    /** How far its members' declarations are indented. */
    public int depth() {
        return self.names().size();
    }

    public String accessorOf(Field field) {
        return Identifiers.accessor(set, field);
    }

    public JavaClass recordOf(Member member) {
        return self.nested(member.label().name().type());
    }

    public JavaClass unknown() {
        return self.nested(Features.UNKNOWN.type());
    }

    /** Makes a builder the definition's public type. */
    TypeSpec.Builder asTop(TypeSpec.Builder type, List<String> suppressed) {
        return Declarations.top(
                type, set.header(), suppressed, annotations(library -> library.onType(this)), user, scope);
    }

    /** The accessor of the key or a field, with no body yet. */
    MethodSpec.Builder accessor(Field field) {

        return MethodSpec.methodBuilder(accessorOf(field))
                .addJavadoc(Javadoc.of(
                        field.doc(), set.isKey(field) ? "{@return the key that identifies this member}" : ""))
                .addAnnotations(user.on(
                        Annotated.accessor(field), annotations(library -> library.onAccessor(this, field)), scope))
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.type(field.type()));
    }

    /** A {@code toString} that gives the key, which this code reads. */
    MethodSpec toStringOf(String key) {
        Type type = set.key().type();
        String text;
        if (JdkTypes.isPrimitive(type)) {
            text = scope.spelling(String.class) + ".valueOf(" + key + ")";
        } else {
            text = type == ScalarType.STRING ? key : key + ".toString()";
        }
        return Declarations.override("toString", scope.library(String.class), scope)
                .addCode("return $L;\n", text)
                .build();
    }

    /** The name of the lookup's method that libraries call. */
    public String from(Lookup lookup) {
        return MethodNames.strict(set, lookup);
    }

    /** Code that finds a member by what it is written as, which the variable holds as text. */
    public CodeBlock fromText(String variable) {
        Lookup wire = features().wire();
        String method = from(wire);
        if (wire.type() == ScalarType.STRING) {
            return CodeBlock.of("$L($L)", method, variable);
        }
        String parse = wire.type() == ScalarType.INT ? "parseInt" : "parseLong";
        return CodeBlock.of("$L($T.$L($L))", method, scope.boxed(wire.type()), parse, variable);
    }

    /** Adds what is the same in both styles, and comes after the lookups. */
    void addExtensions(TypeSpec.Builder type, ValueTranslator values) {
        for (JavaType supertype : interfaces) {
            type.addSuperinterface(scope.type(supertype));
        }
        for (Features.LiteralField literal : features().literals()) {
            type.addType(literals(literal.field(), values));
        }
        for (LibrarySupport library : libraries) {
            library.addTo(type, this, values);
        }
    }

    /** What all the libraries put in one place. */
    List<AnnotationSpec> annotations(Function<LibrarySupport, List<AnnotationSpec>> hook) {
        List<AnnotationSpec> all = new ArrayList<>();
        for (LibrarySupport library : libraries) {
            all.addAll(hook.apply(library));
        }
        return all;
    }

    private TypeSpec literals(Field field, ValueTranslator values) {
        TypeSpec.Builder type = Declarations.nestedClass(
                self.nested(Identifiers.literalsClass(field)),
                "Each member's " + Javadoc.mention(field.key())
                        + " as a compile-time constant, for annotations and case labels.",
                scope);
        List<Value> column = set.column(field);
        for (int i = 0; i < column.size(); i++) {
            Member member = set.members().get(i);
            Value value = column.get(i).withoutOptional().unboxed();
            if (!value.isAbsent()) {
                type.addField(Declarations.constant(
                        scope.type(value.type()),
                        member.constant(),
                        values.of(value),
                        depth() + 1,
                        member.doc(),
                        Declarations.deprecation(member.doc(), scope)));
            }
        }
        return type.addMethod(Declarations.privateConstructor()).build();
    }
}
