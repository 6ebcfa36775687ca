package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that write Java. */
final class AnnotationOption {

    @Option(
            names = "--generated-annotation",
            paramLabel = "A",
            description = "The full name of an annotation for every generated type.")
    private @Nullable String annotation;

    void configure(Request.Builder request) {

        if (annotation != null) {
            request.generatedAnnotation(annotation);
        }
    }
}
