package dev.asconst.generator;

import dev.asconst.generator.internal.run.Comparison;
import dev.asconst.generator.internal.run.Initialisation;
import dev.asconst.generator.internal.run.JavaGeneration;
import dev.asconst.generator.internal.run.Locking;
import dev.asconst.generator.internal.run.NeedsFinder;
import dev.asconst.generator.internal.run.TypeScriptGeneration;
import java.util.List;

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

    /** Says which files and properties decide what a request generates, even if it has faults. It writes nothing. */
    public static Needs needs(Request request) {
        return NeedsFinder.of(request.options());
    }

    /** Writes each definition in all three styles, and a report, {@code index.html}, that compares them. */
    public static Result compare(Request request) {
        return new Comparison(request.options()).run();
    }

    /**
     * Writes the definition that suits a data file, which is the request's one input. The request's output is that
     * definition's file if it ends in {@code .yaml} or {@code .yml}, and else its folder. No file is overwritten.
     *
     * @param name the type's name; or "" to take it from the output file, else from the data file
     * @throws IllegalArgumentException if there is not exactly one input, or no type can have that name
     */
    public static Result init(Request request, String name) {
        return init(request, name, "");
    }

    /**
     * Writes the definition for a data file whose encoding is known, as {@link #init(Request, String)} does otherwise.
     *
     * @param encoding the name of the data file's encoding; or "" for UTF-8, or what a byte-order mark says
     * @throws IllegalArgumentException also if Java has no such encoding
     */
    public static Result init(Request request, String name, String encoding) {
        if (request.inputs().size() != 1) {
            throw new IllegalArgumentException("init takes one data file");
        }
        return new Initialisation(request.options(), name, encoding).run();
    }

    /**
     * Records in a lock file what stored values rely on, unless a change would break them. It takes the requests with
     * which the types are generated, and does not use their output folders.
     *
     * @param accepted the breaks to record all the same, each as {@code Status.shut} or as its type's name
     */
    public static Result lock(List<Request> requests, List<String> accepted) {
        return new Locking(List.copyOf(accepted))
                .run(requests.stream().map(Request::options).toList());
    }
}
