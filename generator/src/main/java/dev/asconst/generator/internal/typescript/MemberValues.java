package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.Doc;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.MemberSet;
import dev.asconst.generator.internal.model.QualifiedName;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns values into literals. A member of a set is what Jackson writes for it. */
final class MemberValues {
    private final Map<QualifiedName, MemberSet> sets = new HashMap<>();
    private final Map<QualifiedName, Map<String, ScriptValue>> byKey = new HashMap<>();

    MemberValues(List<Definition> all) {
        for (Definition definition : all) {
            if (definition instanceof MemberSet set) {
                sets.put(set.header().name(), set);
            }
        }
    }

    /** Each member's key or {@code $wire} field, in order. */
    List<ScriptValue.Primitive> wires(MemberSet set) {
        List<Value> column = set.column(set.features().wire().field());
        BigIntegers big = BigIntegers.in(column);
        return column.stream().map(value -> scalar((Atom) value.unboxed(), big)).toList();
    }

    /** Each member's value, by its key. */
    Map<String, ScriptValue> of(QualifiedName name) {
        return byKey.computeIfAbsent(name, unused -> {
            MemberSet set = Objects.requireNonNull(sets.get(name));
            boolean isUnion = set.hasParams();
            Map<String, ScriptValue> values = new LinkedHashMap<>();
            for (ScriptValue wire : wires(set)) {
                values.put(
                        set.members().get(values.size()).key().text(),
                        isUnion
                                ? new ScriptValue.Fields(List.of(new ScriptValue.Property("key", wire, Doc.NONE)))
                                : wire);
            }
            return values;
        });
    }

    ScriptValue literal(Value value, BigIntegers big) {
        if (value.unboxed() instanceof Atom atom) {
            return scalar(atom, big);
        }
        if (value instanceof Value.Link link) {
            return link.type() instanceof Type.Reference reference
                    ? Objects.requireNonNull(of(reference.target()).get(link.key()))
                    : new ScriptValue.Text(link.key());
        }
        if (value instanceof Value.Dictionary map) {
            return fields(map.keys(), parts(value, map.values(), big));
        }
        if (!(value instanceof Composite composite) || value.isAbsent()) {
            return new ScriptValue.Code("null");
        }
        List<ScriptValue> parts = parts(value, composite.parts(), big);
        if (value.type() instanceof Type.RecordType struct && !struct.tuple()) {
            return fields(struct.fields().stream().map(Field::key).toList(), parts);
        }
        return value.type().is(Kind.OPTIONAL) ? parts.get(0) : new ScriptValue.Items(parts);
    }

    private List<ScriptValue> parts(Value whole, List<Value> parts, BigIntegers big) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> literal(parts.get(i), big.of(whole, i)))
                .toList();
    }

    private static ScriptValue fields(List<String> keys, List<ScriptValue> values) {
        return new ScriptValue.Fields(IntStream.range(0, keys.size())
                .mapToObj(i -> new ScriptValue.Property(Syntax.key(keys.get(i)), values.get(i), Doc.NONE))
                .toList());
    }

    private static ScriptValue.Primitive scalar(Atom atom, BigIntegers big) {
        return switch (atom.type().script()) {
            case BOOLEAN -> new ScriptValue.Bool((Boolean) atom.meaning());
            case INTEGER ->
                big.isBig()
                        ? new ScriptValue.BigInt(atom.meaning().toString())
                        : new ScriptValue.Numeric(
                                ((Number) atom.meaning()).doubleValue(),
                                atom.meaning().toString());
            case FRACTION ->
                new ScriptValue.Numeric((Double) atom.meaning(), Syntax.number((Double) atom.meaning(), atom.text()));
            case TEXT -> new ScriptValue.Text(atom.text());
        };
    }
}
