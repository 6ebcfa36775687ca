package dev.asconst.generator.internal.typing;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.source.Problems;
import dev.asconst.generator.internal.typing.PathRules.Cursor;
import dev.asconst.generator.internal.yaml.Node;
import dev.asconst.generator.internal.yaml.Node.Entry;
import dev.asconst.generator.internal.yaml.Node.Mapping;
import dev.asconst.generator.internal.yaml.Node.Scalar;
import dev.asconst.generator.internal.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Data as the file has it: maps, lists, null, and scalars that each keep their own type. */
public final class PlainData {
    private static final Type.Container MAP = new Type.Container(Type.Kind.MAP, Basic.ANY);
    private static final Type.Container LIST = new Type.Container(Type.Kind.LIST, Basic.ANY);
    private static final Cursor<Declared> NO_RULES = new PathRules<Declared>().start();

    private PlainData() {}

    public static Value map(List<String> keys, List<Value> values) {
        return new Value.Dictionary(MAP, keys, values);
    }

    static Value undeclared(Node node, Problems problems) {
        return of(node, NO_RULES, null, problems);
    }

    /** A scalar declared string or decimal keeps that type, since it was declared to keep its spelling. */
    public static Value of(Node node, Cursor<Declared> rules, @Nullable Declared otherwise, Problems problems) {
        Declared own = rules.peek();
        Declared written = own == null ? otherwise : own;
        Declared declared = written == null ? null : written.required();
        Declared item = declared instanceof Declared.Container container ? container.item() : null;
        List<Value> values = new ArrayList<>();
        if (node instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                values.add(of(entry.value(), rules.key(entry.name()), item, problems));
            }
            return map(mapping.keys(), values);
        }
        if (node instanceof Sequence list) {
            Cursor<Declared> itemRules = rules.items();
            for (Node child : list.items()) {
                if (declared instanceof Declared.Tuple tuple
                        && values.size() < tuple.items().size()) {
                    item = tuple.items().get(values.size());
                }
                values.add(of(child, itemRules, item, problems));
            }
            return new Value.Composite(LIST, values);
        }
        if (node.isNull()) {
            return Value.Nothing.NULL;
        }
        return item != null ? of(node, NO_RULES, item, problems) : scalar((Scalar) node, declared, problems);
    }

    private static Value scalar(Scalar scalar, @Nullable Declared declared, Problems problems) {
        Basic type = Scalars.ownType(scalar);
        if (declared == null && type == Basic.DOUBLE) {
            Scalars.warnOfLostZeros(scalar, problems);
        } else if (declared instanceof Declared.Named) {
            type = Basic.STRING; // A key is always text.
        } else if (declared instanceof Declared.Simple simple
                && (simple.type() == Basic.STRING || simple.type() == Basic.DECIMAL)) {
            type = simple.type();
        }
        return Scalars.read(scalar, type, problems);
    }

    /** Whether a typed value is, at run time, equal to a plain one in every part. */
    public static boolean isSame(Value typed, Value plain) {
        if (typed instanceof Value.Atom a && plain instanceof Value.Atom b) {
            return a.type() == b.type() && a.meaning().equals(b.meaning());
        }
        if (typed instanceof Value.Composite a && a.type().is(Type.Kind.LIST) && plain instanceof Value.Composite b) {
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
