package dev.asconst.generator.internal.lock;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Member;
import dev.asconst.generator.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    static String typeOf(Field parameter) {
        return spell(parameter.type(), parameter.key(), new ArrayList<>());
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
}
