package dev.asconst.generator.internal.tree;

import dev.asconst.generator.internal.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** How large a file's data may be, in any format, and however it is multiplied. */
public final class SizeLimits {
    public static final int MAX_LEVELS = 64;
    private static final int MAX_NODES = 5_000_000;

    /** The limit on cells and properties as a message states it. Each of them is two nodes. */
    public static final String MAX_PAIRS = "2.5 million";

    private SizeLimits() {}

    /** The limit that this much data is past, or null. */
    public static @Nullable String exceeded(long nodes, long chars) {
        if (nodes > MAX_NODES) {
            return "5 million keys and values";
        }
        return chars > SourceFile.MAX_BYTES ? "64 MB of text" : null;
    }
}
