package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Name;
import dev.asconst.generator.internal.model.Type;
import java.util.HashSet;
import java.util.Set;

/** Writes a type and a list for each enum that is nested in a definition. */
final class Choices {
    private Choices() {}

    static void write(Definition definition, ModuleText module) {
        String top = definition.header().name().simple();
        Set<String> stems = new HashSet<>(Set.of(Name.of(top).constant()));
        for (Type.Nested nested : definition.nestedTypes()) {
            if (nested instanceof Type.InlineEnum choice) {
                String name = top + String.join("", choice.nesting().names());
                String stem = Name.of(name).constant();
                // These names give way, so that they never make a definition invalid.
                while (module.hasName(name) || module.hasName(stem + "_ALL") || !stems.add(stem)) {
                    name += "_";
                    stem += "_";
                }
                module.frozen(
                        "valuesOf" + name,
                        stem + "_ALL",
                        new Doc("Every " + name + ", in order.", null),
                        new ScriptValue.Items(choice.members().keySet().stream()
                                .<ScriptValue>map(ScriptValue.Text::new)
                                .toList()));
                module.add(Syntax.comment(new Doc("One of " + stem + "_ALL.", null), "")
                        + ModuleText.assignment("export type " + name, "(typeof valuesOf" + name + ")[number]"));
            }
        }
    }
}
