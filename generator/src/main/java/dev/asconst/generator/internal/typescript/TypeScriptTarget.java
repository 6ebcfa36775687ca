package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.Shape;
import dev.asconst.generator.internal.source.Problems;
import java.util.List;

/** Checks definitions against what TypeScript allows, and writes each as a module. It does no I/O. */
public final class TypeScriptTarget {
    private final MemberValues members;

    public TypeScriptTarget(List<Definition> all) {
        members = new MemberValues(all);
    }

    /** A module's path below the output folder, with forward slashes. */
    public static String path(Definition definition) {
        return definition.header().name().path() + ".ts";
    }

    public static void check(Definition definition, Problems problems) {
        ModuleChecks.check(definition, problems);
    }

    /** The module of a definition that passed the check. */
    public String emit(Definition definition) {
        ModuleText module = new ModuleText(definition);
        if (definition instanceof MemberSet set) {
            new SetModule(set, members, module).write();
        } else {
            HolderTree tree = (HolderTree) definition;
            BigIntegers big = new BigIntegers();
            for (HolderTree.Part part : tree.root().parts()) {
                note(part, below(big, part, tree));
            }
            module.frozen(
                    "data",
                    tree.header().name().simple(),
                    module.doc(),
                    new Literal.Fields(tree.root().parts().stream()
                            .map(part -> property(part, below(big, part, tree)))
                            .toList()));
        }
        return module.toString();
    }

    /** A table's rows have their fields in common. */
    private static BigIntegers below(BigIntegers top, HolderTree.Part part, HolderTree tree) {
        return top.at(tree.header().shape() == Shape.TABLE ? "" : part.key());
    }

    private static void note(HolderTree.Part part, BigIntegers big) {
        if (part instanceof Holder holder) {
            holder.parts().forEach(child -> note(child, big.at(child.key())));
        } else {
            big.note(((Constant) part).plain());
        }
    }

    private Literal.Property property(HolderTree.Part part, BigIntegers big) {
        Literal value = part instanceof Holder holder
                ? new Literal.Fields(holder.parts().stream()
                        .map(child -> property(child, big.at(child.key())))
                        .toList())
                : members.literal(((Constant) part).plain(), big);
        return new Literal.Property(Syntax.key(part.key()), value, part.doc());
    }
}
