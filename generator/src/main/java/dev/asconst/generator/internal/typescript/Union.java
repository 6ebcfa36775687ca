package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The type of a set whose members carry parameters, and its guard. Each is the object that Jackson writes. */
final class Union {
    private final MemberSet set;
    private final List<ScriptValue.Primitive> keys;
    private final ModuleText module;
    private final String name;

    Union(MemberSet set, List<ScriptValue.Primitive> keys, ModuleText module) {
        this.set = set;
        this.keys = keys;
        this.module = module;
        name = set.header().name().simple();
    }

    String type(String keyType) {
        List<String> objects = new ArrayList<>();
        StringBuilder lines = new StringBuilder();
        for (Member member : set.members()) {
            List<String> properties = new ArrayList<>(
                    List.of("readonly key: " + keys.get(objects.size()).code()));
            properties.addAll(properties(member.params()));
            String object = "{ " + String.join("; ", properties) + " }";
            objects.add(object);
            lines.append('\n')
                    .append(Syntax.comment(member.doc(), "  "))
                    .append("  | ")
                    .append(
                            object.length() + 5 <= Printer.WIDTH
                                    ? object
                                    : "{\n      " + String.join(";\n      ", properties) + ";\n    }");
        }
        if (set.features().open()) {
            objects.add("{ readonly key: " + keyType + " & {} }");
            lines.append("\n  | ").append(objects.get(objects.size() - 1));
        }
        boolean described = set.members().stream()
                .anyMatch(member ->
                        member.doc().isDeprecated() || !member.doc().text().isBlank());
        String oneLine = "export type " + name + " = " + String.join(" | ", objects) + ";";
        return (oneLine.length() <= Printer.WIDTH && !described ? oneLine : "export type " + name + " =" + lines + ";")
                + "\n";
    }

    private List<String> properties(List<Field> fields) {
        return fields.stream()
                .map(field -> "readonly " + Syntax.key(field.key()) + ": " + type(field.type()))
                .toList();
    }

    private String type(Type type) {
        if (type instanceof Container container) {
            String item = type(container.item());
            return switch (container.kind()) {
                case OPTIONAL -> item + " | null";
                case MAP -> "{ readonly [key: string]: " + item + " }";
                case LIST, SET -> "readonly " + (needsBrackets(container.item()) ? "(" + item + ")" : item) + "[]";
            };
        }
        if (type instanceof Type.RecordType tuple) {
            return "{ " + String.join("; ", properties(tuple.fields())) + " }";
        }
        if (type instanceof Type.InlineEnum choice) {
            return choice.members().keySet().stream().map(Syntax::string).collect(Collectors.joining(" | "));
        }
        if (type instanceof Type.JavaClassType) {
            return "unknown";
        }
        return type instanceof Type.Reference reference
                ? module.nameOf(reference.target())
                : switch (((ScalarType) type.unboxed()).json()) {
                    case BOOLEAN -> "boolean";
                    case NUMBER -> "number";
                    case STRING, STRING_IF_ASKED -> "string";
                    case ANY -> "unknown";
                };
    }

    /** Whether {@code []} after this type would bind to a part of it. */
    private static boolean needsBrackets(Type type) {
        return (type instanceof Container container && container.kind() != Kind.MAP)
                || (type instanceof Type.InlineEnum choice && choice.members().size() > 1);
    }

    void writeGuard(String keyType) {
        StringBuilder body =
                new StringBuilder("  if (!hasFields(value)) {\n    return false;\n  }\n  switch (value[\"key\"]) {\n");
        for (int i = 0; i < keys.size(); i++) {
            List<String> tests = tests(set.members().get(i).params(), "value", 1);
            String line = tests.isEmpty() ? "true" : String.join(" && ", tests);
            body.append("    case " + keys.get(i).code() + ":\n      return ")
                    .append(
                            line.length() + 14 <= Printer.WIDTH
                                    ? line
                                    : "(\n        " + String.join(" &&\n        ", tests) + "\n      )")
                    .append(";\n");
        }
        body.append("    default:\n      return "
                + (set.features().open() ? "typeof value[\"key\"] === \"" + keyType + "\"" : "false") + ";\n  }\n");
        module.add(ModuleText.function(
                "Whether a value is of this type, with all its parameters.",
                "is" + name,
                "value: unknown",
                "value is " + name,
                body.toString()));
        module.add("""
                function hasFields(value: unknown): value is { [key: string]: unknown } {
                  return typeof value === "object" && value !== null && !%s.isArray(value);
                }
                """.formatted(module.global("Array")));
    }

    private List<String> tests(List<Field> fields, String object, int depth) {
        return fields.stream()
                .flatMap(field -> tests(field.type(), Syntax.access(object, field.key()), depth).stream())
                .toList();
    }

    /** The conditions that all hold if an expression is of a type. */
    private List<String> tests(Type type, String value, int depth) {
        if (type instanceof Container container) {
            String item = depth == 1 ? "item" : "item" + depth;
            boolean optional = container.kind() == Kind.OPTIONAL;
            String each =
                    String.join(" && ", tests(container.item(), optional ? value : item, optional ? depth : depth + 1));
            if (optional) {
                return List.of("(" + value + " === null || "
                        + (container.item() instanceof Container ? "(" + each + ")" : each) + ")");
            }
            return container.kind() == Kind.MAP
                    ? List.of(
                            "hasFields(" + value + ")",
                            module.global("Object") + ".values(" + value + ").every((" + item + ") => " + each + ")")
                    : List.of(
                            module.global("Array") + ".isArray(" + value + ")",
                            value + ".every((" + item + ") => " + each + ")");
        }
        if (type instanceof Type.RecordType tuple) {
            return Stream.concat(Stream.of("hasFields(" + value + ")"), tests(tuple.fields(), value, depth).stream())
                    .toList();
        }
        if (type instanceof Type.InlineEnum choice) {
            return List.of(choice.members().keySet().stream()
                    .map(key -> value + " === " + Syntax.string(key))
                    .collect(Collectors.joining(" || ", "(", ")")));
        }
        if (type instanceof Type.Reference reference) {
            return List.of("is" + module.nameOf(reference.target()) + "(" + value + ")");
        }
        if (type.unboxed() == ScalarType.LONG || type.unboxed() == ScalarType.SIZE) {
            // Past 2^53, JSON.parse has lost digits already.
            return List.of(module.global("Number") + ".isSafeInteger(" + value + ")");
        }
        return List.of(
                type == ScalarType.ANY || type instanceof Type.JavaClassType
                        ? value + " !== undefined"
                        : "typeof " + value + " === \"" + type(type) + "\"");
    }
}
