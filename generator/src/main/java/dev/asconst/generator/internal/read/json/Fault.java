package dev.asconst.generator.internal.read.json;

import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.SourceFile;

/** A fault after which the rest of a JSON file cannot be read. */
final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String cure;

    Fault(int offset, String message, String cure) {
        super(message, null, false, false);
        this.offset = offset;
        this.cure = cure;
    }

    void report(SourceFile source, Problems problems) {
        problems.error(source.at(Math.min(offset, source.text().length() - 1)), String.valueOf(getMessage()), cure);
    }
}
