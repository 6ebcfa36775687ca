package dev.asconst.generator.internal.analyse.typing;

import dev.asconst.generator.internal.analyse.rules.BoundRules;
import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.load.directives.TypeExpression;
import dev.asconst.generator.internal.model.Field;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Type.Container;
import dev.asconst.generator.internal.model.Type.Kind;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import dev.asconst.generator.internal.problems.Finding;
import dev.asconst.generator.internal.tree.Node;
import dev.asconst.generator.internal.tree.Node.Entry;
import dev.asconst.generator.internal.tree.Node.Mapping;
import dev.asconst.generator.internal.tree.Node.Scalar;
import dev.asconst.generator.internal.tree.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Data as the file has it: maps, lists, null, and scalars that each keep their own type. */
final class PlainData {
    private static final Container MAP = new Container(Kind.MAP, ScalarType.ANY);
    private static final Container LIST = Type.list(ScalarType.ANY);

    private final ScalarReader scalars;

    private final BoundRules rules;

    PlainData(BoundRules rules, ScalarReader scalars) {
        this.rules = rules;
        this.scalars = scalars;
    }

    Value of(Node node, BoundType position) {
        BoundType type = position == BoundType.NONE ? position : rules.holding(position, node);
        List<Value> values = new ArrayList<>();
        if (node instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                values.add(of(entry.value(), type.key(entry.name())));
            }
            return new Value.Dictionary(MAP, mapping.keys(), values);
        }
        if (node instanceof Sequence list) {
            for (Node item : list.items()) {
                values.add(of(item, type.item(values.size())));
            }
            return new Composite(LIST, values);
        }
        TypeExpression declared = type.declared();
        if (node.isNull() || (((Scalar) node).isBlank() && declared != null && declared.takesBlankForNone())) {
            return Value.Nothing.NULL;
        }
        Finding finding = node.metadata().finding();
        if (finding != null && finding.excuse() == Finding.Excuse.NONE) {
            return Atom.of(((Scalar) node).text()); // The value is refused already, and a second error would mislead.
        }
        return scalar(
                (Scalar) node, declared == null ? null : declared.innermost().unboxed());
    }

    /**
     * A scalar declared string or decimal keeps that type, since it was declared to keep its spelling. A size is its
     * bytes, and a duration its text.
     */
    private Value scalar(Scalar scalar, @Nullable TypeExpression declared) {
        ScalarType type = Scalars.ownType(scalar);
        if (declared instanceof TypeExpression.Named
                || declared instanceof TypeExpression.JavaClassType
                || declared instanceof TypeExpression.InlineEnum) {
            type = ScalarType.STRING; // A key is always text.
        } else if (declared instanceof TypeExpression.Simple simple) {
            type = switch (simple.type()) {
                case STRING, DECIMAL, SIZE -> simple.type();
                case BOOLEAN, INT, LONG, BIG_INTEGER, DOUBLE ->
                    scalar.style() == Node.ScalarStyle.EXPANDED || type == ScalarType.DECIMAL ? simple.type() : type;
                default -> type;
            };
        }
        return scalars.read(scalar, type == ScalarType.DURATION ? ScalarType.STRING : type);
    }

    /**
     * Plain data in which each scalar that has a declared type is the typed value. {@code plain} is {@link #of} the
     * node.
     */
    Value withDeclared(Node node, BoundType position, Value plain, Value value) {
        BoundType type = rules.holding(position, node);
        Value typed = value.withoutOptional();
        if (plain == Value.Nothing.NULL || typed == Value.Nothing.NULL) {
            return plain;
        }
        if (node instanceof Scalar) {
            return type.declared() != null
                            || (typed.type().isRepeated() && type.item(0).declared() != null)
                    ? typed
                    : plain;
        }
        List<Value> parts = new ArrayList<>();
        if (node instanceof Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                parts.add(withDeclared(
                        list.items().get(i),
                        type.item(i),
                        plain.parts().get(i),
                        typed.parts().get(i)));
            }
            return new Composite(LIST, parts);
        }
        Mapping mapping = (Mapping) node;
        List<String> fields = typed.type() instanceof Type.RecordType record
                ? record.fields().stream().map(Field::key).toList()
                : null;
        for (Entry entry : mapping.entries()) {
            int i = parts.size();
            parts.add(withDeclared(
                    entry.value(),
                    type.key(entry.name()),
                    plain.parts().get(i),
                    typed.parts().get(fields == null ? i : fields.indexOf(entry.name()))));
        }
        return new Value.Dictionary(MAP, mapping.keys(), parts);
    }

    /** A typed value as plain data. */
    static Value ofTyped(Value value) {
        if (value instanceof Atom atom) {
            return atom.type().isNumeric() || atom.type() == ScalarType.BOOLEAN ? atom : Atom.of(atom.text());
        }
        if (value instanceof Value.Link link) {
            return Atom.of(link.key());
        }
        if (value == Value.Nothing.NULL || value.isAbsent()) {
            return Value.Nothing.NULL;
        }
        List<Value> parts = value.parts().stream().map(PlainData::ofTyped).toList();
        if (value instanceof Value.Dictionary map) {
            return new Value.Dictionary(MAP, map.keys(), parts);
        }
        if (value.type() instanceof Type.RecordType record && !record.tuple()) {
            return new Value.Dictionary(
                    MAP, record.fields().stream().map(Field::key).toList(), parts);
        }
        return value.type().is(Kind.OPTIONAL) || value.type() instanceof Type.Box
                ? parts.get(0)
                : new Composite(LIST, parts);
    }

    /** Whether a typed value is, at run time, equal to a plain one in every part. */
    static boolean isSame(Value typed, Value plain) {
        if (typed instanceof Atom a && plain instanceof Atom b) {
            return a.type() == b.type() && a.meaning().equals(b.meaning());
        }
        if (typed instanceof Composite a && a.type().is(Kind.LIST) && plain instanceof Composite b) {
            return allSame(a.parts(), b.parts());
        }
        return typed instanceof Value.Dictionary a
                && plain instanceof Value.Dictionary b
                && allSame(a.values(), b.values());
    }

    private static boolean allSame(List<Value> typed, List<Value> plain) {
        boolean same = typed.size() == plain.size();
        for (int i = 0; same && i < typed.size(); i++) {
            same = isSame(typed.get(i), plain.get(i));
        }
        return same;
    }
}
