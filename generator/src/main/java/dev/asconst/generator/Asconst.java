package dev.asconst.generator;

import dev.asconst.generator.internal.run.Comparison;
import dev.asconst.generator.internal.run.Generation;

/** Runs the generator. It is safe to call from several threads, and reports bad input in the result. */
public final class Asconst {
    private Asconst() {}

    /** Writes a Java type for each definition. */
    public static Result generate(Request request) {
        return new Generation(request).run();
    }

    /** Writes each definition in all three styles, and a report, {@code index.html}, that compares them. */
    public static Result compare(Request request) {
        return new Comparison(request).run();
    }
}
