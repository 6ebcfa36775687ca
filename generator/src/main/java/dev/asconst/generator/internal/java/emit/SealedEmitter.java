package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.syntax.Javadoc;
import dev.asconst.generator.internal.java.syntax.Layout;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.HelperClasses;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Nesting;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Composite;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a sealed interface with a record for each member. The interface has no default methods: with them,
 * initialising a record would initialise the interface, and two threads could deadlock.
 */
public final class SealedEmitter {
    /** Records with no components all hash to 0, which starts to slow a HashMap at about this many. */
    private static final int MAX_WITH_ONE_HASH = 16;

    /** The constant pool entries of one accessor and its field. */
    private static final int ACCESSOR_WEIGHT = 12;

    private final JavaSet type;
    private final MemberSet set;
    private final Scope scope;
    private final JavaClass index;
    private final ValueTranslator values;
    private final NestedTypes nested;
    private final List<Field> fields;
    private final List<String> accessors;

    private SealedEmitter(JavaSet type, Layout layout) {
        this.type = type;
        set = type.set();
        scope = type.scope();
        // Whatever is nested in an interface is public, so the other helpers hide inside the one that must be.
        index = type.self().nested(scope.helper("Index"));
        values = new ValueTranslator(new HelperClasses(scope, index, false));
        nested = new NestedTypes(set, type, values, layout);
        fields = set.keyAndFields();
        accessors = fields.stream().map(type::accessorOf).toList();
    }

    public static TypeSpec emit(JavaSet type, Layout layout) {
        return new SealedEmitter(type, layout).emit();
    }

    private TypeSpec emit() {
        TypeSpec.Builder builder = type.asTop(
                        TypeSpec.interfaceBuilder(type.self().simple()), List.of())
                .addModifiers(Modifier.SEALED);
        for (Field field : fields) {
            builder.addMethod(
                    type.accessor(field).addModifiers(Modifier.ABSTRACT).build());
        }
        for (Member member : set.members()) {
            ClassName record = scope.generated(type.recordOf(member));
            if (!member.hasParams()) {
                builder.addField(Declarations.constant(
                        record,
                        member.constant(),
                        Expression.create(record, false, List.of()),
                        0,
                        member.doc(),
                        Declarations.deprecation(member.doc(), scope)));
            }
            builder.addType(member(member));
        }
        if (set.features().open()) {
            builder.addType(unknown());
        }
        LookupTables tables = new LookupTables(type, values, scope.generated(index));
        builder.addMethods(new LookupMethods(type, tables).all(false)).addTypes(nested.inside(Nesting.TOP));
        TemplateMethods.addTo(builder, type, nested, values);
        type.addExtensions(builder, values);
        if (type.interfaces().stream().noneMatch(supertype -> supertype.raw().inJdk() == Serializable.class)) {
            builder.addSuperinterface(scope.library(Serializable.class));
        }
        TypeSpec.Builder indexType = Declarations.nestedClass(
                        index,
                        "Not for callers: it holds the lookup tables, as an interface has no private fields.",
                        scope)
                .addMethod(Declarations.privateConstructor());
        tables.declareIn(indexType, indexType);
        return builder.addMethods(tables.methods())
                .addType(values.complete(indexType).build())
                .build();
    }

    private TypeSpec.Builder start(
            JavaClass name, List<NestedTypes.Component> components, @Nullable Member member, String fallback) {
        Doc doc = member == null ? Doc.NONE : member.doc();
        List<AnnotationSpec> generated = Declarations.onType(doc, scope);
        generated.addAll(type.annotations(library -> library.onRecord(type, name)));
        TypeSpec.Builder record = nested.start(
                        name,
                        components,
                        doc,
                        fallback,
                        member == null ? generated : type.user().on(Annotated.member(member.label()), generated, scope),
                        component -> type.annotations(library -> library.onComponent(type, component.field())))
                .addModifiers(Modifier.STATIC)
                .addSuperinterface(type.name());
        for (LibrarySupport library : type.libraries()) {
            library.addToRecord(record, type, name);
        }
        return record;
    }

    private TypeSpec member(Member member) {
        JavaClass name = type.recordOf(member);
        List<NestedTypes.Component> components = new ArrayList<>();
        Set<String> variables = new HashSet<>();
        for (Field param : member.params()) {
            components.add(new NestedTypes.Component(Identifiers.memberAccessor(param.name()), param));
            variables.add(Identifiers.memberAccessor(param.name()));
        }
        TypeSpec.Builder record = start(
                name,
                components,
                member,
                member.hasParams()
                        ? "The member " + Javadoc.mention(member.key().text()) + ", with its run-time data."
                        : "");

        List<Value> row = new ArrayList<>(List.of(member.key()));
        row.addAll(member.values());
        List<Expression> code = values.fitted(row, SizeSplitter.CLASS_CAPACITY - ACCESSOR_WEIGHT * fields.size());
        boolean isHeavy = Expression.weightOf(code) > Declarations.MAX_ANALYSED;
        for (int i = 0; i < fields.size(); i++) {
            Value value = row.get(i);
            TypeName returns = fields.get(i).type() == ScalarType.ANY
                    ? scope.boxed(value.type())
                    : scope.type(fields.get(i).type());
            String filled = filledText(member, fields.get(i));
            if (filled != null) {
                record.addMethod(Declarations.override(accessors.get(i), returns, scope)
                        .addCode("return $L;\n", filled)
                        .build());
                continue;
            }
            // A parameter called java hides that package, which the value may have to spell out.
            Expression expression = member.hasParams() && scope.mayHidePackage()
                    ? values.overflow().move(code.get(i), returns)
                    : code.get(i);
            if (isWorthKeeping(value, expression)) {
                String kept = scope.variable(fields.get(i).name().constant(), variables);
                record.addField(Declarations.privateConstant(
                        returns,
                        kept,
                        values.callsHelper(expression) && !scope.mayHidePackage()
                                ? Declarations.guarded(value.type(), expression, scope)
                                : expression,
                        2));
                expression = Expression.plain(kept, Expression.REFERENCE);
                if (isHeavy && !scope.mayHidePackage()) {
                    expression = Declarations.guarded(value.type(), expression, scope);
                }
            }
            record.addMethod(Declarations.override(accessors.get(i), returns, scope)
                    .addCode("return $L;\n", ExpressionWriter.write(expression, 3, "return ".length()))
                    .build());
        }
        if (!member.hasParams() && set.members().size() > MAX_WITH_ONE_HASH) {
            record.addMethod(Declarations.override("hashCode", TypeName.INT, scope)
                    .addCode(
                            "return $L().hashCode();\n",
                            JdkTypes.isPrimitive(set.key().type()) ? "toString" : "key")
                    .build());
        }
        return record.addMethod(type.toStringOf("key()"))
                .addTypes(nested.inside(Nesting.TOP.then(member.label().name())))
                .build();
    }

    /** In a union, the code that fills a template with the record's components; else null. */
    private @Nullable String filledText(Member member, Field field) {
        TemplateCall call = member.call();
        if (call == null || set.isKey(field) || !call.templates().containsKey(field.key()) || !set.hasParams()) {
            return null;
        }
        Map<String, String> variables = new HashMap<>();
        call.parameters().forEach((hole, param) -> variables.put(hole, Identifiers.memberAccessor(param.name())));
        return TemplateMethods.valueOf(field, call, variables, values, 3, "return ".length());
    }

    /**
     * Whether a value is costly enough for a static field. One that refers to members is not kept: they may not exist
     * yet.
     */
    private static boolean isWorthKeeping(Value value, Expression expression) {
        if (expression.isSimple() || value.type().hasReference() || isEmpty(value)) {
            return false;
        }
        return !(value.type().is(Kind.OPTIONAL)
                && expression.arguments().size() == 1
                && expression.arguments().get(0).isSimple());
    }

    private static boolean isEmpty(Value value) {
        return value.type() instanceof Container
                && value instanceof Composite composite
                && composite.parts().isEmpty();
    }

    private TypeSpec unknown() {
        TypeSpec.Builder record = start(
                type.unknown(),
                List.of(new NestedTypes.Component("key", set.key())),
                null,
                "A key that was not known when this code was generated. It has no other values.");

        for (Field field : set.fields()) {
            String message = type.self().simple() + " has no " + type.accessorOf(field) + " for the unknown key ";
            record.addMethod(Declarations.override(type.accessorOf(field), scope.type(field.type()), scope)
                    .addCode(
                            "throw new $T($Z$L + key);\n",
                            scope.library(IllegalStateException.class),
                            Strings.literal(message))
                    .build());
        }
        return record.addMethod(type.toStringOf("key")).build();
    }
}
