package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "typescript", description = "Writes a TypeScript module for each definition.", sortOptions = false)
final class TypeScriptCommand extends WritingCommand {
    @Mixin
    private StyleOption style;

    @Mixin
    private LockOption lock;

    @Option(
            names = "--import-extension",
            paramLabel = "X",
            description = "How imports end: .js, .ts or none. Default: .js.")
    private String importExtension = ".js";

    @Override
    void configure(Request.Builder request) {
        style.configure(request);
        lock.configure(request);
        request.importExtension(importExtension);
    }

    @Override
    Result run(Request request) {
        return Asconst.typescript(request);
    }
}
