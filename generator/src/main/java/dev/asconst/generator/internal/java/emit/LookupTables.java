package dev.asconst.generator.internal.java.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Scope;
import dev.asconst.generator.internal.java.syntax.Expression;
import dev.asconst.generator.internal.java.syntax.ExpressionWriter;
import dev.asconst.generator.internal.java.values.SizeSplitter;
import dev.asconst.generator.internal.java.values.ValueTranslator;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A set's list of members and the maps behind its lookups. A small enum holds them itself; else an index class does.
 */
final class LookupTables {
    /** The most tables in one class, which keeps its static block well under 64 KB. */
    private static final int MAX_IN_A_CLASS = 100;

    /** More special entries than this go in lists, which can be split, in place of statements. */
    private static final int MAX_STATEMENTS = 100;

    private static final int LONGEST_IN_STATEMENT = 80;

    /** What the tables can weigh when an enum holds them itself. */
    static final int INLINE_WEIGHT = 6_000;

    /** What they weigh with a few lookups and aliases. */
    static final int USUAL_WEIGHT = 300;

    private static final int MAX_INLINE = 10;

    /** One map: its name, and the class that has it, or null for the type itself. */
    private record Table(
            Lookup lookup,
            boolean isGroup,
            String name,
            @Nullable ClassName owner) {}

    private final JavaSet type;
    private final Scope scope;
    private final ValueTranslator values;
    private final @Nullable ClassName index;
    private final Normalizers normalizers;
    private final Set<String> names = new HashSet<>();
    private final String all;
    private final List<Table> tables = new ArrayList<>();
    private final Map<Lookup, Table> byLookup = new IdentityHashMap<>();

    LookupTables(JavaSet type, ValueTranslator values, @Nullable ClassName index) {
        this.type = type;
        this.values = values;
        this.index = index;
        scope = type.scope();
        normalizers = new Normalizers(scope, type.features().ignoreCase());
        all = scope.variable("ALL", names);
        for (Lookup lookup : type.set().lookups()) {
            add(lookup, false);
        }
        for (Lookup group : type.set().groups()) {
            add(group, true);
        }
    }

    /** Whether the tables are few and short enough to be in the enum itself. */
    static boolean areSmall(MemberSet set) {
        return set.lookups().size() + set.groups().size() <= MAX_INLINE && fitInStatements(set.lookups());
    }

    private void add(Lookup lookup, boolean isGroup) {
        String name = scope.variable(
                Name.of(isGroup ? "all by" : "by").then(lookup.field().name()).constant(), names);
        int number = tables.size() / MAX_IN_A_CLASS;
        Table table = new Table(
                lookup, isGroup, name, number == 0 ? index : values.helpers().name("Index" + (number + 1)));
        tables.add(table);
        byLookup.put(lookup, table);
    }

    /** Code that gives the list of members. */
    String all() {
        return qualified(index, all);
    }

    /** Code that gives the member or null; for a group, the members. */
    String find(Lookup lookup, String variable) {
        Table table = Objects.requireNonNull(byLookup.get(lookup));
        String map = qualified(table.owner(), table.name());
        String key = normalizers.apply(lookup.type(), variable);
        return table.isGroup()
                ? map + ".getOrDefault(" + key + ", " + scope.spelling(List.class) + ".of())"
                : map + ".get(" + key + ")";
    }

    private String qualified(@Nullable ClassName owner, String name) {
        return owner == null ? name : type.spelling(owner) + "." + name;
    }

    /** The private methods that the tables need in the type itself. */
    List<MethodSpec> methods() {
        List<Type> types = new ArrayList<>();
        for (Table table : tables) {
            types.add(table.lookup().type());
        }
        return normalizers.methods(types);
    }

    /** Declares the tables in their class, and any that it has no room for in the helpers' host. */
    void declareIn(TypeSpec.Builder owner, TypeSpec.Builder host) {
        int depth = type.depth() + (index == null ? 0 : 1);
        Expression members = type.set().style() == Style.ENUM
                ? Expression.call(scope.library(List.class), "of", Expression.plain("values()", Expression.REFERENCE))
                : values.overflow()
                        .fit(
                                List.of(constants(type.set().constants())),
                                i -> listOfMembers(),
                                SizeSplitter.CLASS_CAPACITY / 2)
                        .get(0);
        owner.addField(Declarations.privateConstant(listOfMembers(), all, members, depth));
        for (int start = 0; start < tables.size(); start += MAX_IN_A_CLASS) {
            List<Table> some = tables.subList(start, Math.min(start + MAX_IN_A_CLASS, tables.size()));
            if (start == 0) {
                declare(some, owner, all, depth);
            } else {
                TypeSpec.Builder more =
                        values.helpers().start("Index" + (start / MAX_IN_A_CLASS + 1), "More lookup tables.");
                declare(some, more, all(), values.helpers().depth() + 1);
                host.addType(more.build());
            }
        }
    }

    private void declare(List<Table> some, TypeSpec.Builder owner, String members, int depth) {
        String member = scope.variable("member");
        CodeBlock.Builder code = CodeBlock.builder().add("for ($T $L : $L) {\n$>", type.name(), member, members);
        List<Lookup> lookups = new ArrayList<>();
        for (Table table : some) {
            owner.addField(Declarations.table(
                    scope.boxed(table.lookup().type()),
                    table.isGroup() ? listOfMembers() : type.name(),
                    table.name(),
                    depth,
                    scope));
            code.add(entries(
                    table,
                    member,
                    table.lookup().field().type(),
                    member + "." + type.accessorOf(table.lookup().field()) + "()",
                    1));
            lookups.add(table.lookup());
        }
        code.add("$<}\n");
        for (Table table : some) {
            if (table.isGroup()) {
                // A member may list one item twice.
                CodeBlock frozen = table.lookup().field().type().isRepeated()
                        ? CodeBlock.of("group.stream().distinct().toList()")
                        : CodeBlock.of("$T.copyOf(group)", scope.library(List.class));
                code.add("$L.replaceAll((value, group) -> $L);\n", table.name(), frozen);
            } else {
                code.add(fitInStatements(lookups) ? specialStatements(table, depth) : specialLoop(table, owner, depth));
            }
        }
        owner.addStaticBlock(code.build());
    }

    /** Code that enters a member under each scalar in a value. */
    private CodeBlock entries(Table table, String member, Type valueType, String value, int loop) {
        if (valueType instanceof Container outer && outer.kind() == Kind.OPTIONAL) {
            return CodeBlock.of(
                    "if ($L.isPresent()) {\n$>$L$<}\n",
                    value,
                    entries(table, member, outer.item(), value + ".get()", loop));
        }
        if (valueType instanceof Container outer) {
            String item = scope.variable(loop == 1 ? "item" : "item" + loop);
            return CodeBlock.of(
                    "for ($T $L : $L) {\n$>$L$<}\n",
                    scope.type(outer.item()),
                    item,
                    value,
                    entries(table, member, outer.item(), item, loop + 1));
        }
        String key = normalizers.apply(valueType, value);
        return table.isGroup()
                ? CodeBlock.of(
                        "$L.computeIfAbsent($L, value -> new $T<>()).add($L);\n",
                        table.name(),
                        key,
                        scope.library(ArrayList.class),
                        member)
                : CodeBlock.of("$L", table.name() + ".put(" + key + ", " + member + ");\n");
    }

    private static List<Hit> specials(Lookup lookup) {
        List<Hit> hits = new ArrayList<>();
        for (Hit hit : lookup.hits()) {
            if (hit.special()) {
                hits.add(hit);
            }
        }
        return hits;
    }

    private static boolean fitInStatements(List<Lookup> lookups) {
        int count = 0;
        for (Lookup lookup : lookups) {
            for (Hit hit : specials(lookup)) {
                if (++count > MAX_STATEMENTS
                        || (hit.value() instanceof Atom atom && atom.text().length() >= LONGEST_IN_STATEMENT)) {
                    return false;
                }
            }
        }
        return true;
    }

    private CodeBlock specialStatements(Table table, int depth) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (Hit hit : specials(table.lookup())) {
            CodeBlock key = normalizers.apply(
                    table.lookup().type(), ExpressionWriter.write(values.of(hit.value()), depth + 1, 0));
            code.add("$L.put($L, $L);\n", table.name(), key, hit.member().constant());
        }
        return code.build();
    }

    private CodeBlock specialLoop(Table table, TypeSpec.Builder owner, int depth) {
        List<Hit> hits = specials(table.lookup());
        if (hits.isEmpty()) {
            return CodeBlock.of("");
        }
        Type keyType = table.lookup().type();
        List<TypeName> types = List.of(scope.type(Type.list(keyType)), listOfMembers());
        List<Expression> lists = values.overflow()
                .fit(
                        List.of(
                                values.of(new Composite(
                                        Type.list(keyType),
                                        hits.stream().map(Hit::value).toList())),
                                constants(hits.stream().map(Hit::member).toList())),
                        types::get,
                        SizeSplitter.CLASS_CAPACITY / 4 / Math.min(tables.size(), MAX_IN_A_CLASS));
        String keys = scope.variable("MORE_" + table.name(), names);
        String members = scope.variable("FOUND_" + table.name(), names);
        owner.addField(Declarations.privateConstant(types.get(0), keys, lists.get(0), depth));
        owner.addField(Declarations.privateConstant(types.get(1), members, lists.get(1), depth));
        return CodeBlock.of("""
                for (int i = 0; i < $1L.size(); i++) {
                  $2L.put($3L, $4L.get(i));
                }
                """, keys, table.name(), normalizers.apply(keyType, keys + ".get(i)"), members);
    }

    private Expression constants(List<Member> members) {
        List<Expression> constants = new ArrayList<>();
        for (Member member : members) {
            constants.add(Expression.plain(member.constant(), Expression.REFERENCE));
        }
        return values.list(new Type.Reference(type.set().header().name()), constants);
    }

    private TypeName listOfMembers() {
        return scope.generic(List.class, type.name());
    }
}
