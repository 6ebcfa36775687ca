package dev.asconst.generator.internal.node;

import dev.asconst.generator.internal.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** How large a file's data may be, in any format, and however it is multiplied. */
public final class Sizes {
    public static final int MOST_LEVELS = 64;
    private static final int MOST_NODES = 5_000_000;

    /** The same limit in words, for cells and properties, each of which is two nodes. */
    public static final String MOST_PAIRS = "2.5 million";

    private Sizes() {}

    /** The limit that this much data is past, or null. */
    public static @Nullable String exceeded(long nodes, long chars) {
        if (nodes > MOST_NODES) {
            return "5 million keys and values";
        }
        return chars > SourceFile.MOST_BYTES ? "64 MB of text" : null;
    }
}
