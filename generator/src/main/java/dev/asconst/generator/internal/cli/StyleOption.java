package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The style of the definitions that name none. */
final class StyleOption {
    @Option(
            names = "--style",
            paramLabel = "S",
            description = "enum, sealed or holder, for definitions with no $$style.")
    private @Nullable String style;

    void configure(Request.Builder request) {
        if (style != null) {
            request.style(style);
        }
    }
}
