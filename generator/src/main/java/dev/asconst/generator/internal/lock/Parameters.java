package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The parameters of a union's member, which stored JSON has as its properties. */
final class Parameters {
    private Parameters() {}

    static List<Fact> of(Member member) {
        List<Fact> facts = new ArrayList<>();
        for (Field param : member.params()) {
            facts.add(new Fact(Fact.Kind.PARAM, param.key(), spell(param.type(), param.key(), facts)));
        }
        return facts;
    }

    /** A type as $params has it. An enum's values are facts of their own, since more of them do no harm. */
    private static String spell(Type type, String path, List<Fact> facts) {
        if (type instanceof Type.Container container) {
            String item = spell(container.item(), path, facts);
            return container.kind() == Type.Kind.OPTIONAL
                    ? item + "?"
                    : container.kind().name().toLowerCase(Locale.ROOT) + "<" + item + ">";
        }
        if (type instanceof Type.Struct tuple) {
            return tuple.fields().stream()
                    .map(field -> spell(field.type(), path + "." + field.key(), facts))
                    .collect(Collectors.joining(",", "tuple<", ">"));
        }
        if (type instanceof Type.Choice choice) {
            choice.members().keySet().forEach(key -> facts.add(new Fact(Fact.Kind.CHOICE, path, key)));
            return "enum";
        }
        if (type instanceof Type.Existing existing) {
            return "java<" + existing.name()
                    + existing.arguments().stream()
                            .map(argument -> "," + spell(argument, path, facts))
                            .collect(Collectors.joining())
                    + ">";
        }
        return type instanceof Type.Reference reference ? reference.target().simple() : ((Basic) type.unboxed()).word();
    }

    /** Adds the breaks of one member, and returns the facts that it has lost. */
    static List<Fact> check(
            String type, String key, Set<Fact> locked, Set<Fact> retired, Member member, List<Break> breaks) {
        List<Fact> now = of(member);
        Map<String, Field> params = new LinkedHashMap<>();
        member.params().forEach(param -> params.put(param.key(), param));
        String stored = "stored JSON of " + type + "." + Texts.brief(key);
        List<Fact> lost = new ArrayList<>();
        for (Fact old : locked) {
            Field param = params.get(old.name());
            Place at = (param == null ? member.label() : param.label()).at();
            String name = Texts.quote(old.name());
            if (old.kind() == Fact.Kind.PARAM && !keeps(now, old)) {
                breaks.add(
                        param == null
                                ? new Break(
                                        type,
                                        List.of(key),
                                        at,
                                        stored + " has the parameter " + name
                                                + ", which is gone, so it would be refused or lose that value",
                                        "keep the parameter; you can make it optional, as " + Texts.yamlKey(old.name())
                                                + ": '" + old.value().replaceFirst("\\??$", "?") + "'")
                                : new Break(
                                        type,
                                        List.of(key),
                                        at,
                                        stored + " has " + name + " as " + old.value() + ", and it is now "
                                                + spell(param.type(), "", new ArrayList<>())
                                                + ", so it may be refused or misread",
                                        "declare it as " + old.value()
                                                + " again, and add an optional parameter of the new type"));
                lost.add(old);
            } else if (old.kind() == Fact.Kind.CHOICE && !now.contains(old)) {
                if (now.stream()
                        .anyMatch(
                                fact -> fact.kind() == old.kind() && fact.name().equals(old.name()))) {
                    breaks.add(new Break(
                            type,
                            List.of(key),
                            at,
                            stored + " may have " + Texts.quote(old.value()) + " in " + name
                                    + ", which could no longer be read",
                            "keep that value in the parameter's enum<...>"));
                }
                lost.add(old);
            }
        }
        params.values().stream()
                .filter(param -> named(locked, param).isEmpty())
                .forEach(param ->
                        checkNew(type, key, param, named(retired, param).filter(old -> !keeps(now, old)), breaks));
        return lost;
    }

    private static void checkNew(String type, String key, Field param, Optional<Fact> former, List<Break> breaks) {
        String stored = "stored JSON of " + type + "." + Texts.brief(key);
        if (!param.type().is(Type.Kind.OPTIONAL)) {
            breaks.add(new Break(
                    type,
                    List.of(key),
                    param.label().at(),
                    stored + " lacks the new parameter " + Texts.quote(param.key()) + ", so it could no longer be read",
                    "make it optional, with a ? after its type"));
        } else if (former.isPresent()) {
            breaks.add(new Break(
                    type,
                    List.of(key),
                    param.label().at(),
                    stored + " may still have a retired parameter " + Texts.quote(param.key()) + " as "
                            + former.get().value() + ", which would be refused or misread",
                    "give the new parameter another name"));
        }
    }

    private static Optional<Fact> named(Set<Fact> facts, Field param) {
        return facts.stream()
                .filter(fact -> fact.kind() == Fact.Kind.PARAM && fact.name().equals(param.key()))
                .findFirst();
    }

    /** One that has become optional still reads all that was stored. */
    private static boolean keeps(List<Fact> now, Fact old) {
        return now.contains(old) || now.contains(new Fact(old.kind(), old.name(), old.value() + "?"));
    }
}
