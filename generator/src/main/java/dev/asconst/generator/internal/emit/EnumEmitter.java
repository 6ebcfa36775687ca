package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.internal.emit.code.Expr;
import dev.asconst.generator.internal.emit.code.ExprWriter;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Helpers;
import dev.asconst.generator.internal.emit.code.Parts;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes an enum. Its values are its constants' arguments, unless they would not fit in the initialiser or would lead
 * back to this enum before it is made. Then each constant reads its row of a table, which is built on first use.
 */
final class EnumEmitter {
    /** The bytes of the initialiser that a constant takes before its arguments. */
    private static final int CONSTANT_WEIGHT = 16;
    /** A constructor's 255 slots, less those of this, the name and the ordinal. */
    private static final int MOST_SLOTS = 252;

    private final MemberSet set;
    private final Scope scope;
    private final boolean inCycle;
    private final Helpers helpers;
    private final Expressions expressions;
    private final List<Field> fields = new ArrayList<>();
    private final TypeSpec.Builder type;
    private final List<TypeSpec> tables = new ArrayList<>();

    EnumEmitter(MemberSet set, Scope scope, boolean inCycle) {
        this.set = set;
        this.scope = scope;
        this.inCycle = inCycle;
        helpers = new Helpers(scope, scope.topName(), false);
        expressions = new Expressions(helpers);
        fields.add(set.key());
        fields.addAll(set.fields());
        type = Declarations.top(
                TypeSpec.enumBuilder(scope.top()),
                set.header(),
                scope,
                set.header().usesDeprecated());
    }

    TypeSpec emit() {
        ClassName indexName = helpers.name("Index");
        List<List<Expr>> rows = new ArrayList<>();
        long weight = 3L * set.structs().size();
        for (Member member : set.members()) {
            List<Expr> row = new ArrayList<>(List.of(expressions.of(member.key())));
            row.addAll(expressions.of(member.values()));
            rows.add(row);
            weight += CONSTANT_WEIGHT + Expr.weightOf(row);
        }
        boolean narrow = Field.slots(fields) <= MOST_SLOTS;
        boolean fits = narrow && weight <= Parts.CLASS_CAPACITY;
        String key = fits && !inCycle ? withArguments(rows) : withTable(rows, narrow);
        IndexEmitter index = new IndexEmitter(set, indexName, expressions);
        return type.addSuperinterfaces(Declarations.interfaces(set.features().interfaces(), scope))
                .addMethods(new LookupEmitter(set, index, scope).methods())
                .addMethod(Declarations.toStringOfKey(set, key, scope))
                .addTypes(new Records(set, expressions).inside(scope.topName()))
                .addTypes(Adapters.converter(set, scope))
                .addType(index.fill(helpers.start(indexName, "The lookup tables, built on first use."))
                        .build())
                .addTypes(tables)
                .addTypes(expressions.helpers())
                .build();
    }

    /** Returns the code that reads the key. */
    private String withArguments(List<List<Expr>> rows) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        Set<String> names = new LinkedHashSet<>();
        for (Field field : fields) {
            String name = scope.variable(field.name().variable(), names);
            TypeName stored = scope.type(field.type());
            type.addField(stored, name, Modifier.PRIVATE, Modifier.FINAL);
            constructor.addParameter(stored, name).addCode("$L", "this." + name + " = " + name + ";\n");
            type.addMethod(Declarations.accessor(set, field, scope)
                    .addCode("$L", "return " + name + ";\n")
                    .build());
        }
        addConstants(rows);
        type.addMethod(constructor.build());
        return names.iterator().next();
    }

    /** A row is a record; or a list, if there are more fields than a constructor can take. */
    private String withTable(List<List<Expr>> rows, boolean narrow) {
        set.members().forEach(member -> addConstant(member, CodeBlock.of("")));
        Type rowType = narrow ? rowRecord() : new Type.Container(Type.Kind.LIST, Basic.ANY);
        List<Expr> table = new ArrayList<>();
        for (List<Expr> row : rows) {
            table.add(
                    rowType instanceof Type.Struct struct
                            ? expressions.record(struct, row)
                            : expressions.list(Basic.ANY, row));
        }
        ClassName holder = helpers.name("Rows");
        String all = scope.claim("ROWS");
        TypeName listType = scope.generic(List.class, scope.type(rowType));
        String why = inCycle ? "they could refer to constants not made yet." : "they would be too large.";
        tables.add(helpers.start(holder, "The values of each constant, in order. As arguments " + why)
                .addField(Declarations.constant(Modifier.PRIVATE, listType, all, expressions.list(rowType, table), 2)
                        .build())
                .build());
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            CodeBlock row = CodeBlock.of("$T.$L.get(ordinal())", holder, all);
            MethodSpec.Builder accessor = Declarations.accessor(set, field, scope);
            if (narrow) {
                accessor.addCode("return $L.$L();\n", row, field.accessor());
            } else if (field.type() == Basic.ANY) {
                accessor.addCode("return $L.get($L);\n", row, i);
            } else {
                accessor.addCode("return ($T) $L.get($L);\n", scope.type(field.type()), row, i);
                accessor.addAnnotations(
                        field.type() instanceof Type.Container ? List.of(scope.suppress("unchecked")) : List.of());
            }
            type.addMethod(accessor.build());
        }
        return "key()";
    }

    private Type.Struct rowRecord() {
        QualifiedName name = scope.topName().nested(scope.claim("Row"));
        MethodSpec.Builder constructor = MethodSpec.compactConstructorBuilder();
        fields.forEach(field -> constructor.addParameter(scope.type(field.type()), field.accessor()));
        tables.add(TypeSpec.recordBuilder(name.simple())
                .addModifiers(Modifier.PRIVATE)
                .recordConstructor(constructor.build())
                .build());
        return new Type.Struct(name, fields, false, "", set.header().at());
    }

    /**
     * JavaPoet takes longer over one constant than the parser over its line. So a run of one-line constants goes
     * in as one, whose "arguments" are the text from its own to those of the last.
     */
    private void addConstants(List<List<Expr>> rows) {
        List<Member> members = set.members();
        Member first = null;
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            Member member = members.get(i);
            int before = member.constant().length();
            String plain = member.doc().isEmpty() ? ExprWriter.plainArguments(rows.get(i), 1, before) : null;
            if (plain != null) {
                run.append(first == null ? "" : "),\n" + member.constant() + "(")
                        .append(plain);
                first = first == null ? member : first;
            }
            if (first != null && (plain == null || i == rows.size() - 1)) {
                addConstant(first, CodeBlock.of("$L", run.toString()));
                first = null;
                run.setLength(0);
            }
            if (plain == null) {
                addConstant(member, ExprWriter.arguments(rows.get(i), 1, before));
            }
        }
    }

    private void addConstant(Member member, CodeBlock arguments) {
        TypeSpec.Builder constant = TypeSpec.anonymousClassBuilder(arguments);
        type.addEnumConstant(
                member.constant(),
                Declarations.describe(constant, member.doc(), "", scope).build());
    }
}
