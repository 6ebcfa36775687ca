package dev.asconst.generator.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.emit.code.ExprWriter;
import dev.asconst.generator.internal.emit.code.Expressions;
import dev.asconst.generator.internal.emit.code.Parts;
import dev.asconst.generator.internal.emit.code.Scope;
import dev.asconst.generator.internal.emit.code.Strings;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.naming.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** The nested class that holds an enum's or sealed type's list of members and its lookup tables. */
final class IndexEmitter {
    /** More aliases than this go in lists, which can be split, in place of statements. */
    private static final int MOST_STATEMENTS = 200;
    /** What the statements and methods here can weigh, beside the lists. */
    private static final int CODE_WEIGHT = 10_000;

    private final MemberSet set;
    private final ClassName name;
    private final Expressions expressions;
    private final Scope scope;
    private final String all;
    private final Map<Lookup, String> tables = new IdentityHashMap<>();
    private final Normalizers normalizers;
    private final NumberIndex numbers;

    IndexEmitter(MemberSet set, ClassName name, Expressions expressions) {
        this.set = set;
        this.name = name;
        this.expressions = expressions;
        scope = expressions.scope();
        all = scope.claim("ALL");
        normalizers = new Normalizers(scope, set.features().ignoreCase());
        numbers = new NumberIndex(expressions, name);
        for (Lookup lookup : set.lookups()) {
            if (!NumberIndex.isSwitch(lookup)) {
                tables.put(
                        lookup,
                        scope.claim(Name.of("by").then(lookup.field().name()).constant()));
            }
        }
        for (Lookup group : set.groups()) {
            tables.put(
                    group,
                    scope.claim(Name.of("all by").then(group.field().name()).constant()));
        }
    }

    static boolean isRepeated(Type type) {
        return type instanceof Type.Container c && (c.kind() != Type.Kind.OPTIONAL || isRepeated(c.item()));
    }

    CodeBlock all() {
        return CodeBlock.of("$L", name.simpleName() + "." + all);
    }

    /** Code that gives the member, or null. */
    CodeBlock find(Lookup lookup, String variable) {
        String owner = name.simpleName() + ".";
        return NumberIndex.isSwitch(lookup)
                ? CodeBlock.of("$L", owner + NumberIndex.switchName(lookup) + "(" + variable + ")")
                : CodeBlock.of(
                        "$L.get($L)", owner + tables.get(lookup), key(lookup, owner, CodeBlock.of("$L", variable)));
    }

    CodeBlock group(Lookup group, String variable) {
        String owner = name.simpleName() + ".";
        CodeBlock key = normalizers.apply(group.type(), owner, CodeBlock.of("$L", variable));
        return CodeBlock.of("$L.getOrDefault($L, $T.of())", owner + tables.get(group), key, scope.library(List.class));
    }

    TypeSpec.Builder fill(TypeSpec.Builder type) {
        List<Lookup.Hit> aliases = new ArrayList<>();
        Lookup byKey = set.lookups().get(0);
        for (Lookup.Hit hit : NumberIndex.isSwitch(byKey) ? List.<Lookup.Hit>of() : byKey.hits()) {
            if (hit.value() != hit.member().key()) {
                aliases.add(hit);
            }
        }
        CodeBlock afterLoop = addLists(type, aliases);
        CodeBlock.Builder loop = CodeBlock.builder();
        CodeBlock.Builder freeze = CodeBlock.builder();
        for (Lookup lookup : set.lookups()) {
            if (NumberIndex.isSwitch(lookup)) {
                type.addMethod(numbers.switchMethod(lookup));
                continue;
            }
            String table = Objects.requireNonNull(tables.get(lookup));
            type.addField(
                    NumberIndex.isNumber(lookup) ? numbers.table(table, lookup) : hashMap(table, lookup, scope.top()));
            addEach(
                    loop,
                    lookup,
                    false,
                    lookup.field().type(),
                    "member." + lookup.field().accessor() + "()",
                    0);
        }
        for (Lookup group : set.groups()) {
            String table = Objects.requireNonNull(tables.get(group));
            type.addField(hashMap(table, group, scope.generic(List.class, scope.top())));
            addEach(
                    loop,
                    group,
                    true,
                    group.field().type(),
                    "member." + group.field().accessor() + "()",
                    0);
            // A member may list one item twice.
            freeze.add(
                    "$L.replaceAll((value, group) -> $L);\n",
                    table,
                    isRepeated(group.field().type())
                            ? CodeBlock.of("group.stream().distinct().toList()")
                            : CodeBlock.of("$T.copyOf(group)", scope.library(List.class)));
        }
        if (!loop.isEmpty()) {
            type.addStaticBlock(CodeBlock.builder()
                    .add("for ($T member : $L) {\n$>$L$<}\n", scope.top(), all, loop.build())
                    .add(afterLoop)
                    .add(freeze.build())
                    .build());
        }
        return type.addMethods(normalizers.methods()).addTypes(numbers.types());
    }

    /** Adds the list of members, and returns the code that enters the aliases. */
    private CodeBlock addLists(TypeSpec.Builder type, List<Lookup.Hit> aliases) {
        Lookup byKey = set.lookups().get(0);
        Type self = new Type.Reference(scope.topName());
        Map<String, Value> lists = new LinkedHashMap<>();
        if (set.style() == Style.ENUM) {
            type.addField(FieldSpec.builder(
                            scope.generic(List.class, scope.top()),
                            all,
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer("$T.of(values())", scope.library(List.class))
                    .build());
        } else {
            lists.put(all, constants(set.constants(), self));
        }
        CodeBlock.Builder code = CodeBlock.builder();
        long weight = 0;
        for (Lookup.Hit alias : aliases) {
            weight += Strings.isConstant(((Value.Atom) alias.value()).text()) ? 1 : MOST_STATEMENTS + 1;
        }
        if (weight <= MOST_STATEMENTS) {
            for (Lookup.Hit alias : aliases) {
                CodeBlock key = key(byKey, "", ExprWriter.write(expressions.of(alias.value()), 3, 0));
                code.add(
                        "$L.put($L, $L);\n",
                        tables.get(byKey),
                        key,
                        alias.member().constant());
            }
        } else {
            String keys = scope.claim("ALIASES");
            String members = scope.claim("ALIASED");
            lists.put(
                    keys,
                    Value.Composite.list(
                            byKey.type(),
                            aliases.stream().map(Lookup.Hit::value).toList()));
            lists.put(
                    members, constants(aliases.stream().map(Lookup.Hit::member).toList(), self));
            code.beginControlFlow("for (int i = 0; i < $L.size(); i++)", keys)
                    .add(
                            "$L.put($L, $L.get(i));\n",
                            tables.get(byKey),
                            key(byKey, "", CodeBlock.of("$L.get(i)", keys)),
                            members)
                    .endControlFlow();
        }
        type.addFields(Declarations.privateConstants(lists, expressions, Parts.CLASS_CAPACITY - CODE_WEIGHT));
        return code.build();
    }

    private static Value constants(List<Member> members, Type self) {
        List<Value> constants = new ArrayList<>();
        for (Member member : members) {
            constants.add(new Value.Local(self, member.constant()));
        }
        return Value.Composite.list(self, constants);
    }

    private FieldSpec hashMap(String table, Lookup lookup, TypeName found) {
        TypeName map = scope.generic(Map.class, scope.boxed(lookup.type()), found);
        return FieldSpec.builder(map, table, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T<>()", scope.library(HashMap.class))
                .build();
    }

    /** Enters a member under each scalar that this code, of this type, holds. */
    private void addEach(CodeBlock.Builder loop, Lookup lookup, boolean group, Type type, String code, int depth) {
        if (type instanceof Type.Container container && container.kind() == Type.Kind.OPTIONAL) {
            loop.beginControlFlow("if ($L.isPresent())", code);
            addEach(loop, lookup, group, container.item(), code + ".get()", depth);
            loop.endControlFlow();
        } else if (type instanceof Type.Container container) {
            String item = depth == 0 ? "item" : "item" + (depth + 1);
            loop.beginControlFlow("for ($T $L : $L)", scope.type(container.item()), item, code);
            addEach(loop, lookup, group, container.item(), item, depth + 1);
            loop.endControlFlow();
        } else if (group) {
            CodeBlock key = normalizers.apply(type, "", CodeBlock.of("$L", code));
            loop.add(
                    "$L.computeIfAbsent($L, value -> new $T<>()).add(member);\n",
                    tables.get(lookup),
                    key,
                    scope.library(ArrayList.class));
        } else {
            loop.add("$L.put($L, member);\n", tables.get(lookup), key(lookup, "", CodeBlock.of("$L", code)));
        }
    }

    private CodeBlock key(Lookup lookup, String owner, CodeBlock value) {
        return lookup.type() == Basic.DOUBLE
                ? CodeBlock.of("$T.doubleToLongBits($L)", scope.library(Double.class), value)
                : normalizers.apply(lookup.type(), owner, value);
    }
}
