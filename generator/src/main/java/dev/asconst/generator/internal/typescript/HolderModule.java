package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Shape;
import java.util.List;

/** Writes the module of a holder: one constant, with the data as the file has it, and in the declared types. */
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
                ? values.literal(constant.declared(), big)
                : new ScriptValue.Fields(((Holder) part)
                        .parts().stream()
                                .map(child -> property(child, big.at(child.key())))
                                .toList());
        return new ScriptValue.Property(Syntax.key(part.key()), value, part.doc());
    }
}
