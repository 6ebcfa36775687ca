package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.References;
import dev.asconst.generator.internal.define.LoadedDefinition;
import dev.asconst.generator.internal.define.directives.Declared;
import dev.asconst.generator.internal.define.directives.TypeParser;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.node.Node.Scalar;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Resolves one definition's references. */
final class Linker implements References {
    private final Catalog catalog;
    private final Outline outline;
    private final boolean keysForHolders;
    private final Problems problems;
    private final Map<Declared.Named, Type> resolved = new HashMap<>();

    /** With {@code keysForHolders}, a reference to a holder is its key as text, where it would be an error. */
    Linker(Catalog catalog, Outline outline, boolean keysForHolders, Problems problems) {
        this.catalog = catalog;
        this.outline = outline;
        this.keysForHolders = keysForHolders;
        this.problems = problems;
    }

    @Override
    public Type resolve(Declared.Named name) {
        return resolved.computeIfAbsent(name, this::find);
    }

    private Type find(Declared.Named name) {
        List<Outline> found =
                catalog.find(name.name(), outline.definition().name().packageName());
        if (found.isEmpty()) {
            if (!catalog.isBroken(name.name())) {
                reportUnknown(name);
            }
            return Basic.ANY;
        }
        if (found.size() > 1) {
            List<String> names = found.stream()
                    .map(target -> target.definition().name().toString())
                    .toList();
            problems.error(
                    name.at(), "several definitions are called " + name.name(), "write one of: " + Texts.some(names));
            return Basic.ANY;
        }
        Outline target = found.get(0);
        if (target.style() == Style.HOLDER) {
            if (keysForHolders) {
                return Basic.STRING;
            }
            problems.error(
                    name.at(),
                    name.name() + " is a holder, whose members have no type to refer to",
                    "give it $style: enum or $style: sealed");
            return Basic.ANY;
        }

        return new Type.Reference(target.definition().name());
    }

    private void reportUnknown(Declared.Named name) {
        List<String> choices = new ArrayList<>(TypeParser.words());
        choices.addAll(catalog.names());
        String meant =
                switch (name.name().toLowerCase(Locale.ROOT)) {
                    case "integer", "short", "byte" -> "int";
                    case "bool" -> "boolean";
                    case "float", "number" -> "double";
                    case "str", "text", "char" -> "string";
                    case "url" -> "uri";
                    case "regex", "regexp" -> "pattern";
                    case "localdate" -> "date";
                    case "object" -> "any";
                    default -> name.name();
                };
        String nearest = Suggestions.nearest(meant, choices);
        problems.error(
                name.at(),
                "unknown type " + Texts.quote(name.name()),
                nearest != null
                        ? "did you mean " + nearest + "?"
                        : "use one of: " + String.join(", ", TypeParser.words())
                                + "; or the name of an enum or sealed definition that this run reads");
    }

    @Override
    public Value link(Scalar key, Type.Reference type) {
        Map<String, Item> members = catalog.members(type.target());
        Item member = members.get(key.text());
        String name = type.target().simple();
        if (member == null) {
            problems.unknown(key.at(), name + " has no key " + Texts.quote(key.text()), key.text(), members.keySet());
            return Atom.of(key.text());
        }
        if (!member.settings().params().isEmpty()) {
            problems.error(
                    key.at(),
                    Texts.quote(key.text()) + " has $params, so " + name + " has no constant for it",
                    "refer to a member with no $params");
        }

        return new Value.Link(
                type,
                catalog.keyOf(member, type.target()),
                member.path().label().constant());
    }

    /** The header of a definition that has these types and values. */
    Header header(List<Type> types, List<Value> values) {
        Set<QualifiedName> referenced = new LinkedHashSet<>();
        for (Type type : types) {
            for (Type inner : type.innermostAtAnyDepth()) {
                if (inner instanceof Type.Reference reference) {
                    referenced.add(reference.target());
                }
            }
        }
        boolean usesDeprecated = !referenced.isEmpty()
                && (referenced.stream().anyMatch(catalog::isDeprecated)
                        || values.stream().anyMatch(this::hasDeprecatedMember));
        LoadedDefinition definition = outline.definition();
        return new Header(
                definition.address(),
                outline.shape(),
                definition.settings().doc(),
                List.copyOf(definition.files().keySet()),
                List.copyOf(referenced),
                usesDeprecated);
    }

    private boolean hasDeprecatedMember(Value value) {
        if (value instanceof Value.Link link && link.type() instanceof Type.Reference reference) {
            return Objects.requireNonNull(catalog.members(reference.target()).get(link.key()))
                    .doc()
                    .isDeprecated();
        }
        return value.parts().stream().anyMatch(this::hasDeprecatedMember);
    }
}
