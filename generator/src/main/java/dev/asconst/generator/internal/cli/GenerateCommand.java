package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes a Java type for each definition.", sortOptions = false)
final class GenerateCommand extends WritingCommand {
    @Mixin
    private StyleOption style;

    @Mixin
    private LockOption lock;

    @Mixin
    private AnnotationOption annotation;

    @Option(names = "--encoding", paramLabel = "E", description = "The encoding of the Java files. Default: UTF-8.")
    private String encoding = "UTF-8";

    @Override
    void configure(Request.Builder request) {
        style.configure(request);
        lock.configure(request);
        annotation.configure(request);
        request.encoding(encoding);
    }

    @Override
    Result run(Request request) {
        return Asconst.generate(request);
    }
}
