package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes a Java type for each definition.", sortOptions = false)
final class GenerateCommand extends BaseCommand {
    @Option(
            names = "--style",
            paramLabel = "S",
            description = "enum, sealed or holder, for definitions with no $$style.")
    private @Nullable String style;

    @Option(names = "--encoding", paramLabel = "E", description = "The encoding of the Java files. Default: UTF-8.")
    private String encoding = "UTF-8";

    @Override
    void configure(Request.Builder request) {
        if (style != null) {
            request.style(style);
        }
        request.encoding(encoding);
    }

    @Override
    Result run(Request request) {
        return Asconst.generate(request);
    }
}
