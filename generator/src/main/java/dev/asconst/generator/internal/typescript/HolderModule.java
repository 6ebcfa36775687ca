package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Composite;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the module of a holder: one constant, with the data as the file has it. */
final class HolderModule {
    private final HolderTree tree;
    private final MemberValues values;

    HolderModule(HolderTree tree, MemberValues values) {
        this.tree = tree;
        this.values = values;
    }

    void write(ModuleText module) {

        List<HolderTree.Part> parts = tree.root().parts();
        // A table's rows have their fields in common.
        BigIntegers ofRows = tree.header().shape() == Shape.TABLE ? BigIntegers.inParts(parts) : null;
        module.frozen(
                "data",
                tree.header().name().simple(),
                module.doc(),
                new ScriptValue.Fields(parts.stream()
                        .map(part -> property(part, ofRows == null ? BigIntegers.inParts(List.of(part)) : ofRows))
                        .toList()));
    }

    private ScriptValue.Property property(HolderTree.Part part, BigIntegers big) {
        ScriptValue value = part instanceof Constant constant
                ? values.literal(withMembers(constant.plain(), constant.value()), big)
                : new ScriptValue.Fields(((Holder) part)
                        .parts().stream()
                                .map(child -> property(child, big.at(child.key())))
                                .toList());
        return new ScriptValue.Property(Syntax.key(part.key()), value, part.doc());
    }

    /**
     * Plain data in which a reference is the member itself, since the key in the file may be an alias or not its value.
     */
    private static Value withMembers(Value plain, Value value) {
        Value typed = value.withoutOptional();
        if (plain == Value.Nothing.NULL || !typed.type().hasReference()) {
            return plain;
        }
        if (typed instanceof Value.Link) {
            return typed;
        }
        List<Value> parts = typed.parts();
        if (plain instanceof Value.Dictionary map) {
            List<String> keys = typed.type() instanceof Type.Struct record
                    ? record.fields().stream().map(Field::key).toList()
                    : null;
            return new Value.Dictionary(
                    map.type(),
                    map.keys(),
                    IntStream.range(0, map.keys().size())
                            .mapToObj(i -> withMembers(
                                    map.values().get(i),
                                    parts.get(
                                            keys == null
                                                    ? i
                                                    : keys.indexOf(map.keys().get(i)))))
                            .toList());
        }
        return plain instanceof Composite list
                ? new Composite(
                        list.type(),
                        IntStream.range(0, parts.size())
                                .mapToObj(i -> withMembers(list.parts().get(i), parts.get(i)))
                                .toList())
                : withMembers(plain, parts.get(0)); // A scalar that is declared a list.
    }
}
