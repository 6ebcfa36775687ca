package dev.asconst.generator.internal.resolve;

import dev.asconst.generator.Style;
import dev.asconst.generator.internal.load.Directive;
import dev.asconst.generator.internal.load.Draft;
import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Header;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.outline.Item;
import dev.asconst.generator.internal.resolve.Catalog.Target;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.source.Texts;
import dev.asconst.generator.internal.typing.Declared;
import dev.asconst.generator.internal.typing.References;
import dev.asconst.generator.internal.typing.TypeParser;
import dev.asconst.generator.internal.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Resolves one definition's references, and remembers them for its header. */
final class Linker implements References {
    private final Catalog catalog;
    private final Draft draft;
    private final boolean keysForHolders;
    private final Problems problems;
    private final Map<String, QualifiedName> referenced = new LinkedHashMap<>();
    private boolean usesDeprecated;

    /** With {@code keysForHolders}, a reference to a holder is its key as text, where it would be an error. */
    Linker(Catalog catalog, Draft draft, boolean keysForHolders, Problems problems) {
        this.catalog = catalog;
        this.draft = draft;
        this.keysForHolders = keysForHolders;
        this.problems = problems;
    }

    @Override
    public Type resolve(Declared.Named name) {
        List<Target> found = catalog.find(name.name(), draft.name().packageName());
        if (found.isEmpty()) {
            if (!catalog.isBroken(name.name())) {
                reportUnknown(name);
            }
            return Basic.ANY;
        }
        if (found.size() > 1) {
            List<String> names =
                    found.stream().map(target -> target.name().toString()).toList();
            problems.error(
                    name.at(), "several definitions are called " + name.name(), "write one of: " + Texts.some(names));
            return Basic.ANY;
        }
        Target target = found.get(0);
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
        referenced.put(target.name().toString(), target.name());
        usesDeprecated |= target.outline().draft().directives().doc().isDeprecated();
        return new Type.Reference(target.name());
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
                    default -> name.name();
                };
        problems.unknown(name.at(), "unknown type " + Texts.quote(name.name()), meant, choices);
    }

    @Override
    public Value link(Node.Scalar key, Type.Reference type) {
        Target target = Objects.requireNonNull(catalog.get(type.target()));
        Item member = target.members().get(key.text());
        String name = type.target().simple();
        if (member == null) {
            problems.unknown(
                    key.at(),
                    name + " has no key " + Texts.quote(key.text()),
                    key.text(),
                    target.members().keySet());
            return Value.Atom.of(key.text());
        }
        if (!target.outline().directivesOf(member).pairs(Directive.PARAMS).isEmpty()) {
            problems.error(
                    key.at(),
                    Texts.quote(key.text()) + " has $params, so " + name + " has no constant for it",
                    "refer to a member with no $params");
        }
        usesDeprecated |= member.doc().isDeprecated();
        return new Value.Link(type, member.position().constant());
    }

    /** Call once every value has been read. */
    Header header() {
        return new Header(
                draft.name(),
                draft.directives().doc(),
                draft.labels(),
                draft.at(),
                new ArrayList<>(referenced.values()),
                usesDeprecated);
    }
}
