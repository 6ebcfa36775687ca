package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.problems.Problems;
import java.util.List;

/** Checks definitions against what TypeScript allows, and writes each as a module. It does no I/O. */
public final class TypeScriptTarget {
    private final MemberValues members;
    private final String importEnding;

    /** {@code importEnding} follows the path of each import, and may be empty. */
    public TypeScriptTarget(List<Definition> all, String importEnding) {
        this.importEnding = importEnding;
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
        ModuleText module = new ModuleText(definition, importEnding);
        if (definition instanceof MemberSet set) {
            new SetModule(set, members, module).write();
        } else {
            new HolderModule((HolderTree) definition, members).write(module);
        }
        Choices.write(definition, module);
        return module.toString();
    }
}
