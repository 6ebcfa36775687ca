package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.source.Doubt;
import java.util.Map;

/** What a reader noticed beside a file's data. */
public interface Remarks {
    Remarks NONE = new Remarks() {};

    /** The comment of a mapping's key, or "". */
    default String commentOfKey(Node key) {
        return "";
    }

    /** The comment of a list's item, or "". */
    default String commentOfItem(Node item) {
        return "";
    }

    /** The values that may not mean what their writer meant, by their offsets. */
    default Map<Integer, Doubt> doubts() {
        return Map.of();
    }
}
