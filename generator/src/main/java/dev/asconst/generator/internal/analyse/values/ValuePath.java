package dev.asconst.generator.internal.analyse.values;

import dev.asconst.generator.internal.analyse.rules.BoundType;
import dev.asconst.generator.internal.tree.Node.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in the data, and what {@code $types} declares there.
 *
 * @param parent that of the list or mapping around it, or null at the top
 * @param key its key in a mapping, or its row's; null for any other item of a list
 * @param index its number in a list
 */
record ValuePath(@Nullable ValuePath parent, @Nullable Scalar key, int index, BoundType type, ValueGroup position) {
    ValuePath with(BoundType newType) {
        return newType == type ? this : new ValuePath(parent, key, index, newType, position);
    }

    /** The path whose last key names this value: this one, or that of the list which the value is an item of. */
    ValuePath named() {
        return key == null && parent != null ? parent.named() : this;
    }

    /** Its path as a layer spells it, such as servers.0.host. */
    String layerPath() {
        String step = key == null ? Integer.toString(index) : key.text();
        return parent == null ? step : parent.layerPath() + "." + step;
    }

    /** Its path as {@code $types} spells it, which passes over lists, and over the rows of a table. */
    String typePath(boolean isTable) {
        String above = parent == null ? "" : parent.typePath(isTable);
        if (key == null || (isTable && parent == null)) {
            return above;
        }
        return above.isEmpty() ? key.text() : above + "." + key.text();
    }
}
