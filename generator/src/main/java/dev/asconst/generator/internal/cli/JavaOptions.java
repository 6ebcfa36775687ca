package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that write Java. */
final class JavaOptions {
    @Option(
            names = "--with",
            paramLabel = "L",
            split = ",",
            description = "jackson, gson, spring or jpa, for each enum and sealed type with no $$with.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--generated-annotation",
            paramLabel = "A",
            description = "The full name of an annotation for every generated type.")
    private @Nullable String annotation;

    void configure(Request.Builder request) {
        request.with(with);
        if (annotation != null) {
            request.generatedAnnotation(annotation);
        }
    }
}
