package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.SourceFile;

/** A fault after which the rest of a file cannot be read. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String problem;
    private final String fix;

    public UnreadableFileException(int offset, String problem, String fix) {
        super(problem, null, false, false);
        this.offset = offset;
        this.problem = problem;
        this.fix = fix;
    }

    public void report(SourceFile source, Problems problems) {
        problems.error(source.at(offset), problem, fix);
    }
}
