package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One module as it is put together: its imports, its declarations, and the private functions that they call. */
final class ModuleText {
    /** Lets a bundler drop the call, and its data, if nothing uses the result. */
    static final String PURE = "/* @__PURE__ */ ";

    private static final Set<String> GLOBALS = Set.of("Array", "Map", "Object", "Set");

    private final DefinitionInfo header;
    private final String importEnding;
    private final Map<QualifiedName, String> imports = new LinkedHashMap<>();
    private final List<String> declarations = new ArrayList<>();

    ModuleText(Definition definition, String importEnding) {
        this.importEnding = importEnding;
        header = definition.header();
        if (definition instanceof MemberSet set) {
            for (Member member : set.members()) {
                member.params().stream()
                        .flatMap(param -> param.type().innermostAtAnyDepth().stream())
                        .forEach(inner -> {
                            if (inner instanceof Type.Reference reference
                                    && !reference.target().equals(header.name())) {
                                imports.computeIfAbsent(reference.target(), this::freeName);
                            }
                        });
            }
        }
    }

    private String freeName(QualifiedName type) {
        String name = type.simple();
        while (GLOBALS.contains(name)
                || name.equals(header.name().simple())
                || imports.containsValue(name)
                || name.endsWith("_ALL")
                || name.endsWith("_DATA")
                || name.endsWith("_KEYS")) {
            name += "_";
        }
        return name;
    }

    /** What this module calls a definition's type. */
    String nameOf(QualifiedName type) {
        return imports.getOrDefault(type, type.simple());
    }

    /** Whether the module's own type, or one that it imports, has this name. */
    boolean hasName(String name) {
        return name.equals(header.name().simple()) || imports.containsValue(name);
    }

    /** A built-in, which the module's own type may hide. */
    String global(String name) {
        return name.equals(header.name().simple()) ? "globalThis." + name : name;
    }

    /** The definition's description. */
    Doc doc() {
        return header.doc().orText("The constants of " + header.subject() + ".");
    }

    void add(String declaration) {
        declarations.add(declaration);
    }

    /** Exports a literal, frozen. It needs a name of its own for isolatedDeclarations to see its type. */
    void frozen(String local, String name, Doc doc, ScriptValue literal) {
        add(Printer.statement("const " + local + " = ", literal, " as const;"));
        add(Syntax.comment(doc, "")
                + assignment("export const " + name + ": typeof " + local, PURE + "deepFreeze(" + local + ")"));
    }

    static String assignment(String left, String right) {
        return left + (left.length() + right.length() + 4 <= Printer.WIDTH ? " = " : " =\n  ") + right + ";\n";
    }

    /** A constant that a constructor makes of one argument. */
    static String construction(String left, String constructor, String argument) {
        String start = left + " = " + PURE + constructor + "(";
        return start + (start.length() + argument.length() + 2 <= Printer.WIDTH ? argument : "\n  " + argument + ",\n")
                + ");\n";
    }

    /** An exported function of one parameter, whose body's lines are indented already. */
    static String function(String doc, String name, String parameter, String returns, String body) {
        String line = "export function " + name + "(" + parameter + "): " + returns + " {";
        String head = line.length() <= Printer.WIDTH
                ? line
                : "export function " + name + "(\n  " + parameter + ",\n): " + returns + " {";
        return Syntax.comment(new Doc(doc, null), "") + head + "\n" + body + "}\n";
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("// " + header.notice() + "\n\n");
        imports.forEach((type, name) -> text.append(importOf(type, name)));
        text.append(imports.isEmpty() ? "" : "\n").append(String.join("\n", declarations));
        return text + """

                function deepFreeze<T>(value: T): T {
                  if (typeof value === "object" && value !== null) {
                    %1$s.values(value).forEach(deepFreeze);
                    %1$s.freeze(value);
                  }
                  return value;
                }
                """.formatted(global("Object"));
    }

    private String importOf(QualifiedName type, String name) {
        List<String> from = List.of(header.name().packageName().split("\\."));
        List<String> to = List.of(type.path().split("/"));
        int shared = 0;
        while (shared < from.size()
                && shared < to.size() - 1
                && from.get(shared).equals(to.get(shared))) {
            shared++;
        }
        String path = (shared == from.size() ? "./" : "../".repeat(from.size() - shared))
                + String.join("/", to.subList(shared, to.size()));
        boolean renamed = !name.equals(type.simple());
        return "import { type " + type.simple() + (renamed ? " as " + name : "") + ", is" + type.simple()
                + (renamed ? " as is" + name : "") + " } from " + Syntax.string(path + importEnding) + ";\n";
    }
}
