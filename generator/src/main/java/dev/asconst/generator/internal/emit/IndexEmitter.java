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

/** The nested class that holds an enum's or sealed type's list of members and its lookup tables. */
final class IndexEmitter {
    /** More aliases than this go in lists, which can be split, in place of statements. */
    private static final int MOST_STATEMENTS = 200;

    private static final int LONGEST_IN_STATEMENT = 80;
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
        numbers = new NumberIndex(scope, name);
        for (Lookup lookup : set.lookups()) {
            tables.put(
                    lookup,
                    scope.claim(Name.of("by").then(lookup.field().name()).constant()));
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

    String all() {
        return name.simpleName() + "." + all;
    }

    /** Code that gives the member, or null. */
    String find(Lookup lookup, String variable) {
        String owner = name.simpleName() + ".";
        return owner + table(lookup) + ".get(" + key(lookup, owner, variable) + ")";
    }

    String group(Lookup group, String variable) {
        String owner = name.simpleName() + ".";
        String key = normalizers.apply(group.type(), owner, variable);
        return owner + table(group) + ".getOrDefault(" + key + ", " + scope.name(List.class) + ".of())";
    }

    TypeSpec.Builder fill(TypeSpec.Builder type) {
        Map<String, Value> lists = new LinkedHashMap<>();
        if (set.style() == Style.ENUM) {
            TypeName list = scope.generic(List.class, scope.top());
            type.addField(Declarations.privateField(list, all, scope.name(List.class) + ".of(values())"));
        } else {
            lists.put(all, constants(set.constants()));
        }
        StringBuilder afterLoop = new StringBuilder(aliases(lists));
        type.addFields(Declarations.privateConstants(lists, expressions, Parts.CLASS_CAPACITY - CODE_WEIGHT));
        StringBuilder loop = new StringBuilder();
        for (Lookup lookup : set.lookups()) {
            boolean unboxed = NumberIndex.isNeededBy(lookup);
            type.addField(unboxed ? numbers.table(table(lookup), lookup) : hashMap(lookup, scope.top()));
            loop.append(entries(lookup, false));
        }
        for (Lookup group : set.groups()) {
            type.addField(hashMap(group, scope.generic(List.class, scope.top())));
            loop.append(entries(group, true));
            // A member may list one item twice.
            String frozen = isRepeated(group.field().type())
                    ? "group.stream().distinct().toList()"
                    : scope.name(List.class) + ".copyOf(group)";
            afterLoop.append(table(group) + ".replaceAll((value, group) -> " + frozen + ");\n");
        }
        String head = "for (" + scope.topName().simple() + " member : " + all + ") {\n";
        type.addStaticBlock(CodeBlock.of("$L", head + loop + "}\n" + afterLoop));
        return type.addMethods(normalizers.methods()).addTypes(numbers.types());
    }

    /** Returns the code that enters the aliases, and adds any lists that it reads. */
    private String aliases(Map<String, Value> lists) {
        Lookup byKey = set.lookups().get(0);
        List<Value> keys = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        boolean allShort = true;
        for (Lookup.Hit hit : byKey.hits()) {
            if (hit.value() != hit.member().key()) {
                keys.add(hit.value());
                members.add(hit.member());
                allShort &= ((Value.Atom) hit.value()).text().length() < LONGEST_IN_STATEMENT;
            }
        }
        if (allShort && keys.size() <= MOST_STATEMENTS) {
            StringBuilder code = new StringBuilder();
            for (int i = 0; i < keys.size(); i++) {
                String key = key(
                        byKey,
                        "",
                        ExprWriter.write(expressions.of(keys.get(i)), 3, 0).toString());
                code.append(table(byKey) + ".put(" + key + ", " + members.get(i).constant() + ");\n");
            }
            return code.toString();
        }
        String keyList = scope.claim("ALIASES");
        String memberList = scope.claim("ALIASED");
        lists.put(keyList, Value.Composite.list(byKey.type(), keys));
        lists.put(memberList, constants(members));
        return "for (int i = 0; i < " + keyList + ".size(); i++) {\n\t" + table(byKey) + ".put("
                + key(byKey, "", keyList + ".get(i)") + ", " + memberList + ".get(i));\n}\n";
    }

    private Value constants(List<Member> members) {
        Type self = new Type.Reference(scope.topName());
        List<Value> constants = new ArrayList<>();
        for (Member member : members) {
            constants.add(new Value.Local(self, member.constant()));
        }
        return Value.Composite.list(self, constants);
    }

    private FieldSpec hashMap(Lookup lookup, TypeName found) {
        TypeName map = scope.generic(Map.class, scope.boxed(lookup.type()), found);
        return Declarations.privateField(map, table(lookup), "new " + scope.name(HashMap.class) + "<>()");
    }

    /** Code that enters a member under each scalar in its field. */
    private String entries(Lookup lookup, boolean group) {
        StringBuilder opening = new StringBuilder();
        String closing = "";
        String indent = "\t";
        String value = "member." + lookup.field().accessor() + "()";
        int loops = 0;
        for (Type type = lookup.field().type(); type instanceof Type.Container outer; type = outer.item()) {
            if (outer.kind() == Type.Kind.OPTIONAL) {
                opening.append(indent + "if (" + value + ".isPresent()) {\n");
                value += ".get()";
            } else {
                String item = ++loops == 1 ? "item" : "item" + loops;
                opening.append(indent + "for (" + scope.type(outer.item()) + " " + item + " : " + value + ") {\n");
                value = item;
            }
            closing = indent + "}\n" + closing;
            indent += "\t";
        }
        String call = group
                ? ".computeIfAbsent(" + normalizers.apply(lookup.type(), "", value) + ", value -> new "
                        + scope.name(ArrayList.class) + "<>()).add(member);\n"
                : ".put(" + key(lookup, "", value) + ", member);\n";
        return opening + indent + table(lookup) + call + closing;
    }

    private String table(Lookup lookup) {
        return Objects.requireNonNull(tables.get(lookup));
    }

    private String key(Lookup lookup, String owner, String value) {
        return lookup.type() == Basic.DOUBLE
                ? scope.name(Double.class) + ".doubleToLongBits(" + value + ")"
                : normalizers.apply(lookup.type(), owner, value);
    }
}
