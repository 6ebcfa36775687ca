package dev.asconst.generator.internal.typescript;

import dev.asconst.generator.internal.model.HolderTree;
import dev.asconst.generator.internal.model.HolderTree.Constant;
import dev.asconst.generator.internal.model.HolderTree.Holder;
import dev.asconst.generator.internal.model.ScalarType;
import dev.asconst.generator.internal.model.Type;
import dev.asconst.generator.internal.model.Value;
import dev.asconst.generator.internal.model.Value.Atom;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which positions in some data hold an integer past 2^53. Each integer there is a bigint, so that they all compare. */
final class BigIntegers {
    private static final BigInteger LARGEST_NUMBER = BigInteger.TWO.pow(53);
    private static final BigIntegers NONE = new BigIntegers();

    private final Map<String, BigIntegers> below = new HashMap<>();
    private boolean big;

    private BigIntegers() {}

    static BigIntegers in(List<? extends Value> values) {
        BigIntegers found = new BigIntegers();
        values.forEach(found::note);
        return found;
    }

    /** Finds the large integers in parts of a holder that share one position. */
    static BigIntegers inParts(List<HolderTree.Part> parts) {
        BigIntegers found = new BigIntegers();
        parts.forEach(found::note);
        return found;
    }

    boolean isBig() {
        return big;
    }

    BigIntegers at(String key) {
        return below.getOrDefault(key, NONE);
    }

    /** Where a part of a value stands. */
    BigIntegers of(Value whole, int part) {
        String key = keyOf(whole, part);
        return key == null ? this : at(key);
    }

    /** The key of a part's position. It is null for a list's items and a typed map's values, which share one. */
    private static @Nullable String keyOf(Value whole, int part) {
        if (whole instanceof Value.Dictionary map) {
            return map.type().item() == ScalarType.ANY ? map.keys().get(part) : null;
        }
        return whole.type() instanceof Type.RecordType struct
                ? struct.fields().get(part).key()
                : null;
    }

    private BigIntegers enter(@Nullable String key) {
        return key == null ? this : below.computeIfAbsent(key, unused -> new BigIntegers());
    }

    private void note(HolderTree.Part part) {
        if (part instanceof Holder holder) {
            holder.parts().forEach(child -> enter(child.key()).note(child));
        } else {
            note(((Constant) part).declared());
        }
    }

    private void note(Value value) {
        if (value instanceof Atom atom) {
            big |= atom.type().script() == ScalarType.Script.INTEGER
                    && new BigInteger(atom.meaning().toString()).abs().compareTo(LARGEST_NUMBER) > 0;
        }
        for (int i = 0; i < value.parts().size(); i++) {
            enter(keyOf(value, i)).note(value.parts().get(i));
        }
    }
}
