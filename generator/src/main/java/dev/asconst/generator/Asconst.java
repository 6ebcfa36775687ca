package dev.asconst.generator;

import dev.asconst.generator.internal.run.Comparison;
import dev.asconst.generator.internal.run.JavaGeneration;
import dev.asconst.generator.internal.run.TypeScriptGeneration;

/** Runs the generator. It is safe to call from several threads, and reports bad input in the result. */
public final class Asconst {
    private Asconst() {}

    /** Writes a Java type for each definition. */
    public static Result generate(Request request) {
        return new JavaGeneration(request.options()).run();
    }

    /** Writes a TypeScript module for each definition, always in UTF-8. */
    public static Result typescript(Request request) {
        return new TypeScriptGeneration(request.options()).run();
    }

    /** Writes each definition in all three styles, and a report, {@code index.html}, that compares them. */
    public static Result compare(Request request) {
        return new Comparison(request.options()).run();
    }
}
