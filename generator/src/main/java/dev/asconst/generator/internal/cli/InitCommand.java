package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Asconst;
import dev.asconst.generator.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes the definition that suits a data file.", sortOptions = false)
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A CSV, TSV, JSON, YAML or properties file. It is not changed.")
    private String file;

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "The .yaml file to write, or its folder. Default: src/main/constants.")
    private String out = "src/main/constants";

    @Option(names = "--name", paramLabel = "NAME", description = "The type's name. Default: that of the file.")
    private String name = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The data file's encoding. Default: UTF-8, or what a BOM says.")
    private String encoding = "";

    @Override
    public Integer call() {
        if (out.matches("(?i).*[^./\\\\]\\.(txt|json|csv|tsv|properties|java)")) {
            throw new ParameterException(
                    spec.commandLine(), "a definition is YAML, so --out must end in .yaml or be a folder");
        }
        try {
            return BaseCommand.report(
                    Asconst.init(
                            Request.builder(List.of(Path.of(file)), Path.of(out))
                                    .build(),
                            name,
                            encoding),
                    spec.commandLine());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage());
        }
    }
}
