package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the one type that two values can share, each of which was typed by itself. */
final class Unifier {
    private Unifier() {}

    /** Returns null if they differ. A name that the user chose in one of them is then the name in both. */
    static @Nullable Type unify(Type first, Type second) {
        if (first == second) {
            return first;
        }
        if (first instanceof Container a && second instanceof Container b) {
            Type item = a.kind() == b.kind() ? unify(a.item(), b.item()) : null;
            if (item == null) {
                return null;
            }
            return item == a.item() ? a : new Container(a.kind(), item);
        }
        if (first instanceof Type.RecordType a && second instanceof Type.RecordType b) {
            return a.nesting().equals(b.nesting())
                            && a.tuple() == b.tuple()
                            && a.fields().size() == b.fields().size()
                    ? structs(a, b)
                    : null;
        }
        if (first instanceof Type.InlineEnum a && second instanceof Type.InlineEnum b) {
            return a.nesting().equals(b.nesting()) && constants(a).equals(constants(b)) ? a : null;
        }
        return !(first instanceof Type.Nested || first instanceof Container) && first.equals(second) ? first : null;
    }

    private static @Nullable Type structs(Type.RecordType first, Type.RecordType second) {
        List<Field> fields = new ArrayList<>();
        for (Field a : first.fields()) {
            Field b = second.fields().get(fields.size());
            Type type = a.key().equals(b.key()) ? unify(a.type(), b.type()) : null;
            boolean rivals = a.label().chosen() != null
                    && b.label().chosen() != null
                    && !a.label().constant().equals(b.label().constant());
            if (type == null || rivals) {
                return null;
            }
            fields.add(new Field(
                    a.key(),
                    a.label().chosen() == null && b.label().chosen() != null ? b.label() : a.label(),
                    type,
                    a.doc().orText(b.doc().text())));
        }
        return new Type.RecordType(first.nesting(), first.label(), fields, first.tuple());
    }

    private static List<List<String>> constants(Type.InlineEnum choice) {
        return choice.members().values().stream()
                .map(member -> List.of(member.key().text(), member.constant()))
                .toList();
    }
}
