package dev.asconst.generator.internal.analyse;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.analyse.outline.Item;
import dev.asconst.generator.internal.analyse.outline.Outline;
import dev.asconst.generator.internal.analyse.typing.References;
import dev.asconst.generator.internal.load.LoadedDefinition;
import dev.asconst.generator.internal.load.directives.Directive;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.load.directives.TypeParser;
import dev.asconst.generator.internal.model.Annotated;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.model.Filters;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.TemplateCall;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.LocatedText;
import dev.asconst.generator.internal.text.Suggestions;
import dev.asconst.generator.internal.text.Texts;
import dev.asconst.generator.internal.tree.Node.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Resolves one definition's references. */
final class ReferenceResolver implements References {
    private final DefinitionIndex catalog;
    private final Outline outline;
    private final Analyser.Policy policy;
    private final Problems problems;
    private final Map<TypeExpression.Named, Type> resolved = new HashMap<>();

    /** The definitions that {@code java<T>} names, whose members a value may name by their constants. */
    private final Set<Type> namedAsClasses = new HashSet<>();

    ReferenceResolver(DefinitionIndex catalog, Outline outline, Analyser.Policy policy, Problems problems) {
        this.catalog = catalog;
        this.outline = outline;
        this.policy = policy;
        this.problems = problems;
    }

    @Override
    public Type resolve(TypeExpression.Named name) {
        return resolved.computeIfAbsent(name, this::find);
    }

    @Override
    public Type resolve(TypeExpression.JavaClassType name) {
        Type.JavaClassType type = existing(name);
        if (type == null || !catalog.has(type.name())) {
            return type == null ? ScalarType.ANY : type;
        }
        // As a reference it is checked, and a cycle through it is seen.
        Type reference = resolve(new TypeExpression.Named(type.name(), name.at()));
        namedAsClasses.add(reference);
        return reference;
    }

    private Type.@Nullable JavaClassType existing(TypeExpression.JavaClassType name) {
        List<Type.JavaClassType> arguments = new ArrayList<>();
        for (TypeExpression.JavaClassType written : name.arguments()) {
            Type.JavaClassType argument = existing(written);
            if (argument == null) {
                return null;
            }
            arguments.add(argument);
        }
        return policy.existing()
                .named(
                        new LocatedText(name.name(), name.at()),
                        arguments,
                        outline.definition().name().packageName(),
                        problems);
    }

    @Override
    public Value constant(Scalar value, Type.JavaClassType type) {
        String constant = policy.existing().constant(type, value.located(), problems);
        return constant == null
                ? Atom.of(value.text())
                : new Value.Link(type, value.text(), constant, policy.existing().firstEqual(type, constant));
    }

    private Type find(TypeExpression.Named name) {
        List<Outline> found =
                catalog.find(name.name(), outline.definition().name().packageName());
        if (found.isEmpty()) {
            if (!catalog.isBroken(name.name())) {
                reportUnknown(name);
            }
            return ScalarType.ANY;
        }
        if (found.size() > 1) {
            List<String> names = found.stream()
                    .map(target -> target.definition().name().toString())
                    .toList();
            problems.error(
                    name.at(), "several definitions are called " + name.name(), "write one of: " + Texts.some(names));
            return ScalarType.ANY;
        }
        Outline target = found.get(0);
        if (target.style() == Style.HOLDER) {
            if (policy.keysForHolders()) {
                return ScalarType.STRING;
            }
            problems.error(
                    name.at(),
                    name.name() + " is a " + (target.settings().isRecord() ? "record" : "holder")
                            + ", so it cannot be used as the type of a value",
                    "give it $style: enum or $style: sealed");
            return ScalarType.ANY;
        }

        return new Type.Reference(target.definition().name());
    }

    private void reportUnknown(TypeExpression.Named name) {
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
                    case "localtime" -> "time";
                    case "zoneid", "timezone" -> "zone";
                    case "datasize", "bytes" -> "size";
                    case "object" -> "any";
                    default -> name.name();
                };
        String nearest = Suggestions.nearest(meant, choices);
        String fix = "use one of: " + String.join(", ", TypeParser.words())
                + "; or the name of an enum or sealed definition that this run reads";
        if (nearest != null) {
            boolean isBox = List.of("Integer", "Long", "Double", "Boolean").contains(name.name());
            fix = "did you mean " + nearest + "?"
                    + (isBox ? " For the boxed type, write java<" + name.name() + ">" : "");
        } else if (name.name().contains(".")) {
            fix = "if it is a class that exists already, write java<" + Texts.brief(name.name()) + ">";
        }
        problems.error(name.at(), "unknown type " + Texts.quote(name.name()), fix);
    }

    @Override
    public Value link(Scalar key, Type.Reference type) {
        Map<String, Item> members = catalog.members(type.target());
        Item member = members.get(key.text());
        if (member == null && namedAsClasses.contains(type)) {
            member = catalog.withConstant(type.target(), key.text());
        }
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
    DefinitionInfo header(
            List<Type> ofValues,
            List<Value> values,
            Map<Annotated, List<LocatedText>> annotations,
            List<TemplateCall> calls) {
        List<Type> types = new ArrayList<>(ofValues);
        calls.forEach(call -> types.addAll(call.types()));
        Set<QualifiedName> referenced = new LinkedHashSet<>();
        Set<Type.JavaClassType> existing = new LinkedHashSet<>();
        for (Type type : types) {
            for (Type inner : type.innermostAtAnyDepth()) {
                if (inner instanceof Type.Reference reference) {
                    referenced.add(reference.target());
                } else if (inner instanceof Type.JavaClassType named) {
                    existing.add(named);
                }
            }
        }
        boolean usesDeprecated = !referenced.isEmpty()
                && (referenced.stream().anyMatch(catalog::isDeprecated)
                        || values.stream().anyMatch(this::hasDeprecatedMember));
        Set<QualifiedName> unions = new HashSet<>();
        for (QualifiedName name : referenced) {
            if (catalog.isUnion(name)) {
                unions.add(name);
            }
        }
        LoadedDefinition definition = outline.definition();
        return new DefinitionInfo(
                definition.address(),
                outline.shape(),
                definition.settings().doc(),
                List.copyOf(definition.files().keySet()),
                definition.subject(),
                List.copyOf(referenced),
                unions,
                List.copyOf(existing),
                annotations,
                filters(definition),
                usesDeprecated,
                definition.varies(),
                definition.settings().api().isNullMarked(policy.with()));
    }

    private static Filters filters(LoadedDefinition definition) {
        StringJoiner names = new StringJoiner(" or ");
        for (Directive directive : List.of(Directive.WHERE, Directive.EXCEPT)) {
            if (definition.settings().places().has(directive)) {
                names.add(directive.toString());
            }
        }
        Set<String> keys = new HashSet<>();
        definition.data().dropped().forEach(row -> keys.add(row.name()));
        return new Filters(names.toString(), keys);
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
