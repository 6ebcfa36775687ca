package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.java.names.Identifiers;
import dev.asconst.generator.internal.java.names.JavaClass;
import dev.asconst.generator.internal.java.names.JavaType;
import dev.asconst.generator.internal.java.names.JdkTypes;
import dev.asconst.generator.internal.java.syntax.Strings;
import dev.asconst.generator.internal.java.values.ScalarExpressions;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.EnvironmentSelector;
import dev.asconst.generator.internal.model.Features;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.Lookup;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.SettingsRecord;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a caller reads, looks up and switches over a definition's own members: statements that compile in turn. */
public record Usage(String read, String lookUp, String switchOver) {
    private static final int MAX_CASES = 6;

    public static Usage of(Definition definition) {
        return definition instanceof MemberSet set ? ofMembers(set) : ofHolder((HolderTree) definition);
    }

    /** How a caller reads a configuration, and gives it other values. */
    public static String ofSettings(Definition definition) {
        if (!(definition instanceof SettingsRecord settings)) {
            return "// Anywhere\n" + of(definition).read() + "\n\n// For other values, build again.";
        }
        String type = settings.header().name().simple();
        StringBuilder read = new StringBuilder("settings");
        Type found = settings.root().type();
        while (found instanceof Type.RecordType struct && !struct.fields().isEmpty()) {
            read.append("." + Identifiers.recordAccessor(struct.fields().get(0).name()) + "()");
            found = struct.fields().get(0).type();
        }
        EnvironmentSelector chooser = settings.chooser();
        String variables = chooser == null
                ? "name -> null"
                : "Map.of(" + Strings.literal(chooser.variable()) + ", "
                        + Strings.literal(settings.environments().get(0)) + ")::get";
        return "// At start-up\n" + type + " settings = " + type + ".load();\n" + typeText(found, settings)
                + " value = " + read + ";\n\n// In a test, with its own variables\n" + type + " other = " + type
                + ".load(" + variables + ");";
    }

    private static Usage ofMembers(MemberSet set) {
        String type = set.header().name().simple();
        List<Member> constants = set.constants();
        if (constants.isEmpty()) {
            return new Usage(
                    "// Every member is made with new.",
                    type + " member = null; // There is no constant to find.",
                    switchOver(set));
        }
        Member first = constants.stream()
                .filter(member -> !member.doc().isDeprecated())
                .findFirst()
                .orElse(constants.get(0));
        String constant = type + "." + first.constant();
        // The field that is the key would show nothing new.
        boolean isKey = set.fields().size() > 1
                && first.values().get(0) instanceof Value.Atom atom
                && atom.text().equals(first.key().text());
        int shown = isKey ? 1 : 0;
        Field field = set.fields().isEmpty() ? set.key() : set.fields().get(shown);
        Type read = set.hasMixedValues() && set.style() == Style.SEALED
                ? first.values().get(0).type()
                : field.type();
        Lookup lookup = set.lookups().stream()
                .filter(each -> !each.hits().isEmpty())
                .reduce((a, b) -> b)
                .orElseThrow();
        String key = literal(first.key(), set);
        String wanted = literal(lookup.hits().get(0).value(), set);
        String find = wanted == null
                ? ""
                : "\nOptional<" + type + "> found = " + type + ".findBy"
                        + lookup.field().name().title() + "(" + wanted + ");";
        return new Usage(
                typeText(read, set) + " value = " + constant + "." + Identifiers.accessor(set, field) + "();",
                type + " member = " + type + ".fromKey(" + (key == null ? constant + ".key()" : key) + ");" + find,
                switchOver(set));
    }

    private static String switchOver(MemberSet set) {
        boolean sealed = set.style() == Style.SEALED;
        JavaClass top = JavaClass.of(set.header().name());
        StringBuilder code =
                new StringBuilder(sealed ? "// From Java 21\n" : "").append("int rank = switch (member) {\n");
        int shown = set.members().size() <= MAX_CASES ? set.members().size() : MAX_CASES / 2;
        for (int i = 0; i < shown; i++) {
            Member member = set.members().get(i);
            String label = sealed ? path(top.nested(member.label().name().type())) + " it" : member.constant();
            code.append("    case " + label + " -> " + (i + 1) + ";\n");
        }
        if (shown < set.members().size()) {
            code.append("    default -> 0; // or the other "
                    + Texts.number(set.members().size() - shown) + "\n");
        } else if (set.features().open()) {
            code.append("    case " + path(top.nested(Features.UNKNOWN.type())) + " it -> 0;\n");
        }
        return code + "};";
    }

    private static Usage ofHolder(HolderTree tree) {
        String type = tree.header().name().simple();
        String read = "// There are no constants.";
        Map<Object, String> labels = new LinkedHashMap<>();
        Type labelType = null;
        boolean first = true;
        for (Holder holder : tree.holders()) {
            for (Constant constant : holder.constants()) {
                Value value = constant.value();
                String name = path(JavaClass.of(tree.header().name()).nested(holder.nesting())) + "."
                        + constant.label().constant();
                read = first ? typeText(value.type(), tree) + " value = " + name + ";" : read;
                first = false;
                boolean label = tree.inline()
                        && ScalarExpressions.isCompileTimeConstant(value)
                        && (value.type() == ScalarType.STRING || value.type() == ScalarType.INT);
                if (label && (labelType == null || labelType == value.type()) && labels.size() < MAX_CASES / 2) {
                    labelType = value.type();
                    labels.putIfAbsent(value.identity(), name);
                }
            }
        }
        List<String> keys =
                tree.root().parts().stream().map(HolderTree.Part::key).toList();
        String lookUp =
                "Object data = " + type + ".asMap().get(" + Strings.literal(keys.isEmpty() ? "" : keys.get(0)) + ");";
        if (!tree.views()) {
            lookUp = "// Its constants are read by name.";
        } else if (tree.distinct() && !first) {
            lookUp += "\nOptional<" + JdkTypes.boxed(tree.keyType()).getSimpleName() + "> key = " + type
                    + ".findKey(value);";
        }
        return new Usage(
                read,
                lookUp,
                labelType == null
                        ? "// No constant here can be a case label."
                        : switchOver(typeText(labelType, tree), List.copyOf(labels.values())));
    }

    private static String switchOver(String type, List<String> labels) {
        StringBuilder code = new StringBuilder(type + " input = " + labels.get(0) + ";\nint rank = switch (input) {\n");
        for (int i = 0; i < labels.size(); i++) {
            code.append("    case " + labels.get(i) + " -> " + (i + 1) + ";\n");
        }
        return code + "    default -> 0; // always needed\n};";
    }

    private static @Nullable String literal(Value value, Definition owner) {
        if (value instanceof Value.Link link) {
            return typeText(link.type(), owner) + "." + link.constant();
        }
        Value.Atom atom = (Value.Atom) value;
        return switch (atom.type()) {
            case STRING -> atom.text().length() <= 80 ? Strings.literal(atom.text()) : null;
            case INT, BOOLEAN -> atom.meaning().toString();
            case LONG, SIZE -> atom.meaning() + "L";
            default -> null;
        };
    }

    private static String typeText(Type type, Definition owner) {
        return type instanceof ScalarType basic
                ? JdkTypes.of(basic).getSimpleName()
                : JavaType.of(type, JavaClass.of(owner.header().name())).brief();
    }

    private static String path(JavaClass name) {
        return String.join(".", name.names());
    }
}
