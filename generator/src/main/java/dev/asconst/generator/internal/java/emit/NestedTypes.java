package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.CollectionHelpers;
import dev.asconst.generator.internal.java.values.Sparseness;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The records for mappings and tuples, and the enums for choices. Each record copies what it is given. */
final class NestedTypes {
    /** A record's component, and the field that it stands for. */
    record Component(String name, Field field) {}

    private final Definition definition;
    private final @Nullable JavaSet set;

    /** The tuples that are written with a member, as parts of its parameters. */
    private final Set<Nesting> inParams = new HashSet<>();

    private final ValueTranslator values;
    private final Scope scope;
    private final Layout layout;
    private Function<Type.RecordType, List<MethodSpec>> moreMethods = struct -> List.of();
    private final Map<List<String>, List<Type.Nested>> byOwner = new HashMap<>();

    /** {@code set} is null for a holder. */
    NestedTypes(Definition definition, @Nullable JavaSet set, ValueTranslator values, Layout layout) {
        this.set = set;
        this.layout = layout;
        List<Member> members = set == null ? List.of() : set.set().members();
        for (Member member : members) {
            if (member.hasParams()) {
                Definition.nestedIn(member.params().stream().map(Field::type).toList())
                        .forEach(nested -> inParams.add(nested.nesting()));
            }
        }
        this.definition = definition;
        this.values = values;
        scope = values.scope();
        for (Type.Nested nested : definition.nestedTypes()) {
            byOwner.computeIfAbsent(nested.nesting().outer().names(), owner -> new ArrayList<>())
                    .add(nested);
        }
    }

    /** Gives each record more methods. One that has a factory among them needs no sparse constructor. */
    void extend(Function<Type.RecordType, List<MethodSpec>> methods) {
        moreMethods = methods;
    }

    /** The types that are declared directly inside this one. */
    List<TypeSpec> inside(Nesting owner) {
        List<TypeSpec> types = new ArrayList<>();
        List<LibrarySupport> libraries = set == null ? List.of() : set.libraries();
        for (Type.Nested nested : byOwner.getOrDefault(owner.names(), List.of())) {
            String path = nested.label().path();
            String shown = path.startsWith("*.") ? path.substring(2) : path;
            String of = nested.label().name().type().equals("Value") ? "" : " of " + Javadoc.mention(shown);
            // JavaPoet asks for static on an interface's members, and leaves it out there. Elsewhere it would write it.
            boolean isInInterface =
                    definition.style() == Style.SEALED && owner.names().isEmpty();
            TypeSpec.Builder type = nested instanceof Type.RecordType struct
                    ? record(struct, "A value" + of + ".")
                    : EnumEmitter.emit(
                            (Type.InlineEnum) nested,
                            definition.header(),
                            libraries,
                            scope,
                            layout,
                            "The possible values" + of + ".");
            if (isInInterface) {
                type.addModifiers(Modifier.STATIC);
            }
            types.add(type.build());
        }
        return types;
    }

    /** Starts a nested record. It has the summary as its Javadoc only if a component has a comment. */
    private TypeSpec.Builder record(Type.RecordType struct, String summary) {
        String javadoc =
                struct.fields().stream().allMatch(field -> field.doc().text().isBlank()) ? "" : summary;
        List<Component> components = componentsOf(struct);
        JavaClass name = scope.top().nested(struct.nesting());
        JavaSet union = inParams.contains(struct.nesting()) ? set : null;
        List<AnnotationSpec> generated = Declarations.onType(Doc.NONE, scope);
        if (union != null) {
            generated.addAll(union.annotations(library -> library.onTuple(union, name)));
        }
        TypeSpec.Builder record = start(
                name,
                components,
                Doc.NONE,
                javadoc,
                generated,
                component -> union == null
                        ? List.of()
                        : union.annotations(library -> library.onComponent(union, component.field())));
        return complete(record, struct, components);
    }

    static List<Component> componentsOf(Type.RecordType struct) {
        return struct.fields().stream()
                .map(field -> new Component(Identifiers.recordAccessor(field.name()), field))
                .toList();
    }

    /** Adds all that follows a record's constructor. */
    TypeSpec.Builder complete(TypeSpec.Builder record, Type.RecordType struct, List<Component> components) {
        List<MethodSpec> more = moreMethods.apply(struct);
        record.addMethods(more);
        if (JdkTypes.isSerializable(struct)) {
            record.addSuperinterface(scope.library(Serializable.class));
        }
        Sparseness sparseness = Sparseness.of(struct);
        if (sparseness.isSparse()
                && more.stream()
                        .noneMatch(method -> method.name().equals("load")
                                && method.modifiers().contains(Modifier.PRIVATE))) {
            record.addMethod(sparseConstructor(sparseness, components));
        }
        for (Component component : components) {
            record.addMethod(wither(struct, components, component));
        }
        return record.addTypes(inside(struct.nesting()));
    }

    /** A public record with these components, and a constructor that checks and copies them. */
    TypeSpec.Builder start(
            JavaClass name,
            List<Component> components,
            Doc doc,
            String fallback,
            List<AnnotationSpec> onRecord,
            Function<Component, List<AnnotationSpec>> annotations) {
        MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder().addModifiers(Modifier.PUBLIC);
        List<String> tags = new ArrayList<>();
        for (Component component : components) {
            Field field = component.field();
            constructor.addParameter(ParameterSpec.builder(scope.type(field.type()), component.name())
                    .addAnnotations(annotations.apply(component))
                    .build());
            constructor.addCode(guard(component.name(), field.type()));
            if (!field.doc().text().isBlank()) {
                tags.add(Javadoc.param(component.name(), field.doc().text()));
            }
        }
        return TypeSpec.recordBuilder(name.simple())
                .addJavadoc(Javadoc.of(doc, fallback, tags))
                .addAnnotations(onRecord)
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(constructor.build());
    }

    private CodeBlock guard(String name, Type type) {
        if (JdkTypes.isPrimitive(type)) {
            return CodeBlock.of("");
        }
        Type present = type.withoutOptional();
        if (isImmutable(present) && canName("Objects")) {
            return CodeBlock.of(
                    "$T.requireNonNull($L, $L);\n", scope.library(Objects.class), name, Strings.literal(name));
        }
        if (present.is(Kind.LIST) && isImmutable(((Container) present).item()) && canName("List")) {
            return CodeBlock.of(
                    present == type ? "$1L = $2T.copyOf($1L);\n" : "$1L = $1L.map($2T::copyOf);\n",
                    name,
                    scope.library(List.class));
        }
        Expression copy = Expression.call(
                values.collections().require(CollectionHelpers.Method.COPY), "copy", Expression.plain(name, 1));
        return CodeBlock.of(
                "$L = $L;\n",
                name,
                ExpressionWriter.write(
                        canName("List") && canName("Collections") ? Declarations.guarded(type, copy, scope) : copy,
                        3,
                        name.length()));
    }

    /** Whether code can name a JDK type. It cannot if its simple name is hidden and a component is called java. */
    private boolean canName(String libraryType) {
        return !(scope.hidesLibrary(libraryType) && scope.mayHidePackage());
    }

    private static boolean isImmutable(Type type) {
        return !(type instanceof Container) && type != ScalarType.ANY;
    }

    /** Takes the required components alone. The others are empty until a wither fills them. */
    private MethodSpec sparseConstructor(Sparseness sparseness, List<Component> components) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(values.helpers().shared() ? List.of() : List.of(Modifier.PRIVATE));
        Expression empty = Expression.call(scope.library(Optional.class), "empty");

        List<Expression> arguments = new ArrayList<>();
        for (Component component : components) {
            TypeName type = scope.type(component.field().type());
            if (sparseness.required().contains(arguments.size())) {
                constructor.addParameter(type, component.name());
                arguments.add(Expression.plain(component.name(), 1));
            } else {
                arguments.add(canName("Optional") ? empty : values.overflow().move(empty, type));
            }
        }
        return constructor
                .addCode(
                        "this($L);\n",
                        ExpressionWriter.arguments(arguments, values.helpers().depth() + 2, "this".length()))
                .build();
    }

    private MethodSpec wither(Type.RecordType struct, List<Component> components, Component changed) {
        Field field = changed.field();
        List<Expression> arguments = components.stream()
                .map(component -> Expression.plain(component.name(), 1))
                .toList();
        return MethodSpec.methodBuilder("with" + field.name().title())
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.type(struct))
                .addParameter(scope.type(field.type()), changed.name())
                .addCode(
                        "return $L;\n",
                        ExpressionWriter.write(
                                Expression.create(scope.type(struct), false, arguments),
                                struct.nesting().names().size() + 2,
                                "return ".length()))
                .build();
    }
}
