package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The parameters of a union's members, which stored JSON has as its properties. */
final class Parameters {
    private static final String ENUM = "enum";

    private final ReferencedSets targets;

    Parameters(ReferencedSets targets) {
        this.targets = targets;
    }

    List<StoredFact> of(Member member) {
        List<StoredFact> facts = new ArrayList<>();
        for (Field param : member.params()) {
            facts.add(new StoredFact(
                    StoredFact.Kind.PARAM,
                    param.key(),
                    spell(param.type(), param.key(), facts).toString()));
        }
        return facts;
    }

    /** A parameter's type as the lock spells it. An enum's values are separate facts, since more of them do no harm. */
    private StoredType spell(Type type, String path, List<StoredFact> facts) {
        if (type instanceof Type.Container container) {
            StoredType item = spell(container.item(), path, facts);
            return container.kind() == Type.Kind.OPTIONAL
                    ? item.optional()
                    : new StoredType(wordOf(container), List.of(item), false);
        }
        if (type instanceof Type.RecordType tuple) {
            return new StoredType(
                    "tuple",
                    tuple.fields().stream()
                            .map(field -> spell(field.type(), path + "." + field.key(), facts))
                            .toList(),
                    false);
        }
        if (type instanceof Type.InlineEnum choice) {
            choice.members().keySet().forEach(key -> facts.add(new StoredFact(StoredFact.Kind.CHOICE, path, key)));
            return StoredType.of(ENUM);
        }
        if (type instanceof Type.JavaClassType existing) {
            List<StoredType> parts = new ArrayList<>(List.of(StoredType.of(existing.name())));
            existing.arguments().forEach(argument -> parts.add(spell(argument, path, facts)));
            return new StoredType("java", parts, false);
        }
        return type instanceof Type.Reference reference
                ? targets.spell(reference.target())
                : StoredType.of(((ScalarType) type.unboxed()).word());
    }

    private static String wordOf(Type.Container container) {
        return container.kind().name().toLowerCase(Locale.ROOT);
    }

    /** Whether a type reads every value of a stored one as it was meant: it is the same, or wider at some depth. */
    boolean reads(Type type, StoredType stored) {
        if (stored.isOptional() && !type.is(Type.Kind.OPTIONAL)) {
            return false;
        }
        Type present = type.withoutOptional().unboxed();
        List<StoredType> parts = stored.arguments();
        if (present instanceof Type.Container container) {
            return stored.word().equals(wordOf(container))
                    && parts.size() == 1
                    && reads(container.item(), parts.get(0));
        }
        if (present instanceof Type.RecordType tuple) {
            return stored.word().equals("tuple")
                    && parts.size() == tuple.fields().size()
                    && IntStream.range(0, parts.size())
                            .allMatch(i -> reads(tuple.fields().get(i).type(), parts.get(i)));
        }
        if (present instanceof Type.Reference reference) {
            return targets.isSame(stored, reference.target());
        }
        if (present == ScalarType.LONG || present == ScalarType.SIZE) {
            return List.of("int", "long", "size").contains(stored.word());
        }
        return spell(present, "", new ArrayList<>()).optional().equals(stored.optional());
    }

    /** A parameter's type now, for a message. */
    String describe(Field param) {
        Type inner = param.type().innermost();
        StoredType type = spell(param.type(), "", new ArrayList<>());
        return type.spelt(simple -> inner instanceof Type.Reference to && StoredType.namesFile(simple.word())
                ? to.target().toString()
                : simple.name());
    }

    /** A parameter's stored type as it can be declared again. {@code facts} are those of its member. */
    String declaration(StoredFact param, Set<StoredFact> facts) {
        return declaration(StoredType.parse(param.value()), param.name(), facts);
    }

    private String declaration(StoredType type, String path, Set<StoredFact> facts) {
        String present;
        if (type.word().equals(ENUM)) {
            present = facts.stream()
                    .filter(fact ->
                            fact.kind() == StoredFact.Kind.CHOICE && fact.name().equals(path))
                    .map(StoredFact::value)
                    .collect(Collectors.joining(",", "enum<", ">"));
        } else if (type.word().equals("java")) {
            present = "java<" + className(type) + ">";
        } else if (type.arguments().isEmpty()) {
            present = targets.nameOf(type);
        } else {
            StringJoiner parts = new StringJoiner(",", type.word() + "<", ">");
            for (int i = 0; i < type.arguments().size(); i++) {
                String inner = type.word().equals("tuple")
                        ? path + "." + Type.RecordType.ORDINALS.get(i % Type.RecordType.ORDINALS.size())
                        : path;
                parts.add(declaration(type.arguments().get(i), inner, facts));
            }
            present = parts.toString();
        }
        return type.isOptional() ? present + "?" : present;
    }

    private static String className(StoredType type) {
        List<StoredType> parts = type.arguments();
        if (parts.size() < 2) {
            return parts.isEmpty() ? type.word() : parts.get(0).word();
        }
        return parts.stream()
                .skip(1)
                .map(Parameters::className)
                .collect(Collectors.joining(",", parts.get(0).word() + "<", ">"));
    }
}
