package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.Basic;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import dev.asconst.generator.internal.model.Value.Composite;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which positions in some data hold an integer past 2^53. Each integer there is a bigint, so that they all compare. */
final class BigIntegers {
    private static final BigInteger LARGEST_NUMBER = BigInteger.TWO.pow(53);

    private final Map<String, BigIntegers> below = new HashMap<>();
    private boolean big;

    static BigIntegers in(List<? extends Value> values) {
        BigIntegers found = new BigIntegers();
        values.forEach(found::note);
        return found;
    }

    boolean isBig() {
        return big;
    }

    BigIntegers at(String key) {
        return below.computeIfAbsent(key, unused -> new BigIntegers());
    }

    /** Where a part of a value stands. A list's items, and a typed map's values, stand together. */
    BigIntegers of(Value whole, int part) {
        if (whole instanceof Value.Dictionary map) {
            return map.type().item() == Basic.ANY ? at(map.keys().get(part)) : this;
        }
        return whole.type() instanceof Type.Struct struct
                ? at(struct.fields().get(part).key())
                : this;
    }

    void note(Value value) {
        if (value instanceof Atom atom) {
            big |= (atom.type() == Basic.LONG || atom.type() == Basic.BIG_INTEGER)
                    && new BigInteger(atom.meaning().toString()).abs().compareTo(LARGEST_NUMBER) > 0;
            return;
        }
        List<Value> parts = value instanceof Composite composite
                ? composite.parts()
                : value instanceof Value.Dictionary map ? map.values() : List.of();
        for (int i = 0; i < parts.size(); i++) {
            of(value, i).note(parts.get(i));
        }
    }
}
