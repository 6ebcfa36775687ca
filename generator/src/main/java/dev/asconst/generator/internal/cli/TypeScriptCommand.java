package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "typescript", description = "Writes a TypeScript module for each definition.", sortOptions = false)
final class TypeScriptCommand extends BaseCommand {
    @Mixin
    private StyleOption style;

    @Override
    void configure(Request.Builder request) {
        style.configure(request);
    }

    @Override
    Result run(Request request) {
        return Asconst.typescript(request);
    }
}
