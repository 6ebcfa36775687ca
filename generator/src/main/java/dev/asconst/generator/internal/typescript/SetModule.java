package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Lookup.Hit;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.text.Characters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/** Writes the module of an enum or a sealed type. */
final class SetModule {
    private final MemberSet set;
    private final MemberValues values;
    private final ModuleText module;
    private final String name;
    private final String upperName;
    private final Map<String, ScriptValue> members;
    private final List<ScriptValue.Primitive> wires;
    private final String wireType;

    SetModule(MemberSet set, MemberValues values, ModuleText module) {
        this.set = set;
        this.values = values;
        this.module = module;
        name = set.header().name().simple();
        upperName = Name.of(name).constant();
        members = values.of(set.header().name());
        wires = values.wires(set);
        wireType = wires.get(0).type();
    }

    void write() {
        List<Member> constants = set.constants();
        module.frozen(
                "members",
                name,
                module.doc(),
                new ScriptValue.Fields(constants.stream()
                        .map(member ->
                                new ScriptValue.Property(Syntax.key(member.constant()), valueOf(member), member.doc()))
                        .toList()));
        Union union = set.hasParams() ? new Union(set, wires, module) : null;
        String open = set.features().open() ? " | (" + wireType + " & {})" : "";
        module.add(Syntax.comment(module.doc(), "")
                + (union == null
                        ? ModuleText.assignment("export type " + name, "(typeof all)[number]" + open)
                        : union.type(wireType)));
        writeAll(constants, union != null);
        if (set.features().wire() != set.byKey()) {
            writeKeys();
        }
        if (!set.fields().isEmpty()) {
            writeData();
        }
        if (union != null) {
            union.writeGuard(wireType);
        } else {
            writeGuard();
        }
        set.lookups().forEach(lookup -> writeLookup(lookup, union != null));
        if (set.features().ignoreCase()
                && set.lookups().stream().anyMatch(lookup -> lookup.type() == ScalarType.STRING)) {
            module.add("function foldCase(text: string): string {\n  return text.toUpperCase().toLowerCase();\n}\n");
        }
    }

    private void writeAll(List<Member> constants, boolean isUnion) {
        Doc doc = new Doc("Every member" + (isUnion ? " that has no parameters" : "") + ", in file order.", null);
        if (!isUnion) {
            module.frozen(
                    "all", upperName + "_ALL", doc, new ScriptValue.Items(List.copyOf(new LinkedHashSet<>(wires))));
            return;
        }
        // The very objects of the members, so that === and includes find them.
        List<ScriptValue> types = constants.stream()
                .<ScriptValue>map(
                        member -> new ScriptValue.Code("(typeof members)[" + Syntax.string(member.constant()) + "]"))
                .toList();
        module.add(Printer.statement("type allMembers = readonly ", new ScriptValue.Items(types), ";"));
        module.add(Printer.statement(
                "const all = (): allMembers => ",
                new ScriptValue.Items(constants.stream().map(this::reference).toList()),
                ";"));
        module.add(Syntax.comment(doc, "") + "export const " + upperName + "_ALL: allMembers = " + ModuleText.PURE
                + "deepFreeze(\n  " + ModuleText.PURE + "all(),\n);\n");
    }

    private void writeKeys() {
        BigIntegers big = BigIntegers.in(set.column(set.key()));
        module.frozen(
                "keys",
                upperName + "_KEYS",
                new Doc("The key of each member.", null),
                byMember(m -> values.literal(set.members().get(m).key(), big)));
    }

    /**
     * The code for one entry for each member. A {@code $wire} value that members share stands for the one that is not
     * deprecated.
     */
    private ScriptValue byMember(IntFunction<ScriptValue> value) {
        Map<String, ScriptValue.Property> entries = new LinkedHashMap<>();
        for (int m = 0; m < wires.size(); m++) {
            String key = wires.get(m).asKey();
            if (!entries.containsKey(key) || !set.members().get(m).doc().isDeprecated()) {
                entries.put(key, new ScriptValue.Property(key, value.apply(m), Doc.NONE));
            }
        }
        return new ScriptValue.Fields(List.copyOf(entries.values()));
    }

    private void writeData() {
        List<BigIntegers> columns = set.fields().stream()
                .map(field -> BigIntegers.in(set.column(field)))
                .toList();
        ScriptValue rows = byMember(m -> {
            Member member = set.members().get(m);
            List<ScriptValue.Property> cells = new ArrayList<>();
            for (Field field : set.fields()) {
                Value value = member.values().get(cells.size());
                BigIntegers big = set.header().shape() != Shape.TABLE && set.hasMixedValues()
                        ? BigIntegers.in(List.of(value))
                        : columns.get(cells.size());
                cells.add(new ScriptValue.Property(
                        Syntax.key(field.key()), values.literal(value, big), m == 0 ? field.doc() : Doc.NONE));
            }
            return new ScriptValue.Fields(cells);
        });
        module.frozen("data", upperName + "_DATA", new Doc("The fields of each member.", null), rows);
    }

    private void writeGuard() {
        String test = "typeof value === \"" + wireType + "\"";
        if (!set.features().open()) {
            module.add(ModuleText.construction("const known", "new " + module.global("Set") + "<unknown>", "all"));
            test = "known.has(value)";
        }
        module.add(ModuleText.function(
                "Whether a value is of this type.",
                "is" + name,
                "value: unknown",
                "value is " + name,
                "  return " + test + ";\n"));
    }

    private void writeLookup(Lookup lookup, boolean isUnion) {
        boolean folds = set.features().ignoreCase() && lookup.type() == ScalarType.STRING;
        if (lookup == set.byKey()
                && lookup == set.features().wire()
                && !folds
                && !isUnion
                && !set.features().open()
                && lookup.hits().stream().noneMatch(Hit::special)) {
            module.add(ModuleText.function(
                    "The member with this key, if there is one.",
                    "find" + name + "ByKey",
                    "value: " + wireType,
                    name + " | undefined",
                    "  return is" + name + "(value) ? value : undefined;\n"));
            return;
        }
        List<Value> all = new ArrayList<>(set.column(lookup.field()));
        lookup.hits().forEach(hit -> all.add(hit.value()));
        BigIntegers big = BigIntegers.in(all);
        List<ScriptValue> entries = new ArrayList<>();
        Set<String> types = new LinkedHashSet<>();
        for (Hit hit : lookup.hits()) {
            ScriptValue key =
                    values.literal(folds ? Atom.of(Characters.fold(((Atom) hit.value()).text())) : hit.value(), big);
            // An object would be compared by identity, so a member of a union is looked for by its key.
            ScriptValue.Primitive scalar = (ScriptValue.Primitive)
                    (key instanceof ScriptValue.Fields object
                            ? object.properties().get(0).value()
                            : key);
            types.add(scalar.type());
            entries.add(new ScriptValue.Items(
                    List.of(scalar, isUnion ? new ScriptValue.Text(hit.member().constant()) : valueOf(hit.member()))));
        }
        String title = lookup.field().name().title();
        String type = types.isEmpty() ? "unknown" : String.join(" | ", types);
        String found = isUnion ? "keyof typeof members" : name;
        // Without "as const", tsc would look for a common type of the entries, and give up on a thousand.
        module.add(Printer.statement("const entriesBy" + title + " = ", new ScriptValue.Items(entries), " as const;"));
        module.add(ModuleText.construction(
                "const by" + title,
                "new " + module.global("Map") + "<" + type + ", " + found + ">",
                "entriesBy" + title));
        String sought = "value";
        if (folds) {
            sought = types.isEmpty() ? "foldCase(`${value}`)" : "foldCase(value)";
        }
        String get = "by" + title + ".get(" + sought + ")";
        module.add(ModuleText.function(
                "The member with this " + lookup.field().key() + (folds ? " in any letter case" : "")
                        + ", if there is one.",
                "find" + name + "By" + title,
                "value: " + type,
                name + " | undefined",
                isUnion
                        ? "  const found = " + get + ";\n  return found === undefined ? undefined : " + name
                                + "[found];\n"
                        : "  return " + get + ";\n"));
    }

    private ScriptValue valueOf(Member member) {
        return Objects.requireNonNull(members.get(member.key().text()));
    }

    private ScriptValue reference(Member member) {
        return new ScriptValue.Code(
                Syntax.isPlainKey(member.constant())
                        ? name + "." + member.constant()
                        : Syntax.access(name, member.constant()));
    }
}
