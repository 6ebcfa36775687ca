package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expr;
import dev.asconst.generator.internal.emit.code.ExprWriter;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Helpers;
import dev.asconst.generator.internal.emit.code.Javadoc;
import dev.asconst.generator.internal.emit.code.Parts;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.emit.code.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes a sealed interface with a record for each member. The interface has no default methods: with them,
 * initialising a record would initialise the interface, and two threads could deadlock.
 */
final class SealedEmitter {
    /** Records with no components all hash to 0, which starts to slow a HashMap at about this many. */
    private static final int MOST_WITH_ONE_HASH = 16;
    /** The constant pool entries of one accessor and its field. */
    private static final int ACCESSOR_WEIGHT = 12;

    private final MemberSet set;
    private final Scope scope;
    private final QualifiedName indexName;
    private final Expressions expressions;
    private final Records records;
    private final List<Field> fields = new ArrayList<>();

    SealedEmitter(MemberSet set, Scope scope) {
        this.set = set;
        this.scope = scope;
        // Whatever is nested in an interface is public, so the other helpers hide inside the one that must be.
        indexName = scope.topName().nested(scope.claim("Index"));
        expressions = new Expressions(new Helpers(scope, indexName, false));
        records = new Records(set, expressions);
        fields.add(set.key());
        fields.addAll(set.fields());
    }

    TypeSpec emit() {
        TypeSpec.Builder type = Declarations.top(
                        TypeSpec.interfaceBuilder(scope.top()),
                        set.header(),
                        scope,
                        set.header().usesDeprecated())
                .addModifiers(Modifier.SEALED)
                .addSuperinterfaces(Declarations.interfaces(set.features().interfaces(), scope));
        for (Field field : fields) {
            type.addMethod(Declarations.accessor(set, field, scope)
                    .addModifiers(Modifier.ABSTRACT)
                    .build());
        }
        for (Member member : set.members()) {
            QualifiedName name = scope.topName().nested(member.name().type());
            if (member.isConstant()) {
                type.addField(FieldSpec.builder(
                                scope.own(name), member.constant(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc(Javadoc.of(member.doc(), ""))
                        .addAnnotations(Declarations.deprecation(member.doc(), scope))
                        .initializer("$L", "new " + name.simple() + "()")
                        .build());
            }
            type.addType(member(member, name));
        }
        if (set.features().open()) {
            type.addType(unknown());
        }
        IndexEmitter index = new IndexEmitter(set, scope.own(indexName), expressions);
        type.addMethods(new LookupEmitter(set, index, scope).methods())
                .addTypes(records.inside(scope.topName()))
                .addTypes(Adapters.converter(set, scope));
        TypeSpec.Builder indexType = TypeSpec.classBuilder(indexName.simple())
                .addJavadoc("Not for callers: it holds the lookup tables, as an interface has no private fields.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(Declarations.privateConstructor());
        return type.addType(
                        index.fill(indexType).addTypes(expressions.helpers()).build())
                .build();
    }

    private TypeSpec member(Member member, QualifiedName name) {
        TypeSpec.Builder record = records.start(name, member.params()).addSuperinterface(scope.top());
        String fallback = member.isConstant()
                ? ""
                : "The member " + Javadoc.mention(member.key().text()) + ", with its run-time data.";
        Declarations.describe(record, member.doc(), fallback, scope);
        List<Value> values = new ArrayList<>(List.of(member.key()));
        values.addAll(member.values());
        List<Expr> code = expressions.fitted(values, Parts.CLASS_CAPACITY - ACCESSOR_WEIGHT * fields.size());
        Set<String> variables = new HashSet<>();
        member.params().forEach(param -> variables.add(param.accessor()));
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Value value = values.get(i);
            Expr expression = code.get(i);
            if (!member.isConstant() && scope.mayHidePackage()) {
                // A parameter called java hides that package, which the value may have to spell out.
                expression = expressions.parts().move(expression, value.type());
            }
            TypeName returns = field.type() == Basic.ANY ? scope.boxed(value.type()) : scope.type(field.type());
            MethodSpec.Builder accessor = Declarations.override(field.accessor(), returns, scope);
            if (isWorthKeeping(value, expression)) {
                String kept = scope.variable(field.name().constant(), variables);
                record.addField(Declarations.constant(Modifier.PRIVATE, returns, kept, expression, 2)
                        .build());
                accessor.addCode("$L", "return " + kept + ";\n");
            } else {
                accessor.addCode("return $L;\n", ExprWriter.write(expression, 3, "return ".length()));
            }
            record.addMethod(accessor.build());
        }
        if (member.isConstant() && set.members().size() > MOST_WITH_ONE_HASH) {
            boolean primitive = set.key().type() instanceof Basic basic && basic.isPrimitive();
            record.addMethod(Declarations.override("hashCode", TypeName.INT, scope)
                    .addCode(primitive ? "return toString().hashCode();\n" : "return key().hashCode();\n")
                    .build());
        }
        return record.addMethod(Declarations.toStringOfKey(set, "key()", scope))
                .addTypes(records.inside(name))
                .build();
    }

    /** A value that takes work is made once, unless it refers to members, which may not exist yet. */
    private static boolean isWorthKeeping(Value value, Expr expression) {
        if (expression.isSimple() || value.type().hasReference()) {
            return false;
        }
        boolean container = value.type() instanceof Type.Container;
        List<Expr> arguments = expression.arguments();
        if (container
                && value instanceof Value.Composite composite
                && composite.parts().isEmpty()) {
            return false;
        }
        return !(value.type().is(Type.Kind.OPTIONAL)
                && arguments.size() == 1
                && arguments.get(0).isSimple());
    }

    private TypeSpec unknown() {
        TypeSpec.Builder record = records.start(scope.topName().nested(Features.UNKNOWN), List.of(set.key()))
                .addJavadoc("A key that was not known when this code was generated. It has no other values.\n")
                .addSuperinterface(scope.top());
        for (Field field : set.fields()) {
            String message = " has no " + field.accessor() + " for the unknown key ";
            record.addMethod(Declarations.override(field.accessor(), scope.type(field.type()), scope)
                    .addCode(
                            "throw new $T($Z$L + key);\n",
                            scope.library(IllegalStateException.class),
                            Strings.literal(scope.topName().simple() + message))
                    .build());
        }
        return record.addMethod(Declarations.toStringOfKey(set, "key", scope)).build();
    }
}
