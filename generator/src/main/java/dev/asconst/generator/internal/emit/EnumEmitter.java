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
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes an enum. Its values are its constants' arguments, unless they would not fit in the initialiser or would lead
 * back to this enum before it is made. Then they go to a {@link RowTable}.
 */
final class EnumEmitter {
    /** A constructor's 255 slots, less those of this, the name and the ordinal. */
    static final int MOST_SLOTS = 252;
    /** The bytes of the initialiser that a constant takes before its arguments. */
    private static final int CONSTANT_WEIGHT = 16;

    private final MemberSet set;
    private final Scope scope;
    private final boolean inCycle;
    private final Helpers helpers;
    private final Expressions expressions;
    private final List<Field> fields = new ArrayList<>();
    private final List<List<Expr>> rows = new ArrayList<>();
    private final TypeSpec.Builder type;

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
        for (Member member : set.members()) {
            List<Expr> row = new ArrayList<>(fields.size());
            row.add(expressions.of(member.key()));
            for (int i = 1; i < fields.size(); i++) {
                row.add(expressions.of(member.values().get(i - 1)));
            }
            rows.add(row);
        }
        int arguments = !inCycle && fits(fields.size()) ? fields.size() : fits(1) ? 1 : 0;
        addConstants(arguments);
        String key = arguments == 0 ? "key()" : addFields(fields.subList(0, arguments));
        List<TypeSpec> tables = List.of();
        List<MethodSpec> findRow = List.of();
        if (arguments < fields.size()) {
            RowTable table = new RowTable(set, fields.subList(arguments, fields.size()), expressions, helpers);
            for (int i = arguments; i < fields.size(); i++) {
                type.addMethod(table.read(Declarations.accessor(set, fields.get(i), scope), i - arguments));
            }
            findRow = List.of(table.fill(
                    rows.stream().map(row -> row.subList(arguments, row.size())).toList(),
                    inCycle
                            ? "they could refer to constants that are not made yet"
                            : "they would be too large for the JVM"));
            tables = table.types();
        }
        IndexEmitter index = new IndexEmitter(set, indexName, expressions);
        return type.addSuperinterfaces(Declarations.interfaces(set.features().interfaces(), scope))
                .addMethods(new LookupEmitter(set, index, scope).methods())
                .addMethod(Declarations.toStringOfKey(set, key, scope))
                .addMethods(findRow)
                .addTypes(new Records(set, expressions).inside(scope.topName()))
                .addTypes(Adapters.converter(set, scope))
                .addType(index.fill(helpers.start(indexName, "The lookup tables, built on first use."))
                        .build())
                .addTypes(tables)
                .addTypes(expressions.helpers())
                .build();
    }

    /** Whether the first so many fields can be arguments. */
    private boolean fits(int count) {
        long weight = 3L * set.structs().size();
        for (List<Expr> row : rows) {
            weight += CONSTANT_WEIGHT + Expr.weightOf(first(count, row));
        }
        return weight <= Parts.CLASS_CAPACITY && Field.slots(fields.subList(0, count)) <= MOST_SLOTS;
    }

    private static List<Expr> first(int count, List<Expr> row) {
        return count == row.size() ? row : row.subList(0, count);
    }

    /** Adds fields, their accessors and the constructor. Returns the name of the first, which is the key. */
    private String addFields(List<Field> arguments) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        Set<String> names = new LinkedHashSet<>();
        for (Field field : arguments) {
            String name = scope.variable(field.name().variable(), names);
            TypeName stored = scope.type(field.type());
            type.addField(stored, name, Modifier.PRIVATE, Modifier.FINAL);
            constructor.addParameter(stored, name).addCode("$L", "this." + name + " = " + name + ";\n");
            type.addMethod(Declarations.accessor(set, field, scope)
                    .addCode("$L", "return " + name + ";\n")
                    .build());
        }
        type.addMethod(constructor.build());
        return names.iterator().next();
    }

    /**
     * JavaPoet takes longer over one constant than the parser over its line. So a run of one-line constants goes in as
     * one, whose "arguments" are the text from its own to those of the last.
     */
    private void addConstants(int count) {
        Member first = null;
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            Member member = set.members().get(i);
            List<Expr> arguments = first(count, rows.get(i));
            int before = member.constant().length();
            String plain = count > 0 && member.doc().isEmpty() ? ExprWriter.plainArguments(arguments, 1, before) : null;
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
                addConstant(member, count == 0 ? CodeBlock.of("") : ExprWriter.arguments(arguments, 1, before));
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
