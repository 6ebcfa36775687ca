package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        description = "Writes each definition in all three styles, and index.html, which compares them.",
        sortOptions = false)
final class CompareCommand extends WritingCommand {
    @Mixin
    private StyleOption style;

    @Mixin
    private AnnotationOption annotation;

    @Override
    void configure(Request.Builder request) {
        style.configure(request);
        annotation.configure(request);
    }

    @Override
    Result run(Request request) {
        return Asconst.compare(request);
    }
}
