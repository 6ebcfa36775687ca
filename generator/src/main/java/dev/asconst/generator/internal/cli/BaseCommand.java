package dev.asconst.generator.internal.cli;

import dev.asconst.generator.Request;
import dev.asconst.generator.Result;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments and the reporting that every command has. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A YAML file, or a folder of them.")
    private List<String> inputs;

    @Option(names = "--package", paramLabel = "P", description = "The base package. Folders below an input add to it.")
    private String packageName = "";

    @Option(
            names = "-D",
            paramLabel = "NAME=VALUE",
            mapFallbackValue = "true",
            description = "A property, for placeholders under $$expand.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--with",
            paramLabel = "L",
            split = ",",
            description = "jackson, gson, spring, jpa, openapi or jspecify, for each type with no $$with.")
    private List<String> with = new ArrayList<>();

    @Option(
            names = "--getters",
            description = "Accessors such as getCode(), for each enum and sealed type with no $$getters.")
    private boolean getters;

    /** Adds the command's own options. A bad one is an {@link IllegalArgumentException}. */
    abstract void configure(Request.Builder request);

    abstract Result run(Request request);

    abstract String out();

    @Override
    public Integer call() {
        return report(run(request()), spec.commandLine());
    }

    /** Prints a result, and returns the exit code. */
    static int report(Result result, CommandLine command) {
        result.problems().forEach(command.getErr()::println);
        command.getErr().flush();
        (result.succeeded() ? command.getOut() : command.getErr()).println(result.summary());
        return result.succeeded() ? 0 : 1;
    }

    private Request request() {
        try {
            List<Path> paths = inputs.stream().map(Path::of).toList();
            for (Path path : paths) {
                if (!Files.exists(path)) {
                    throw new IllegalArgumentException("there is no file or folder " + path);
                }
            }
            Request.Builder request = Request.builder(paths, Path.of(out()))
                    .packageName(packageName)
                    .properties(properties)
                    .with(with)
                    .getters(getters);
            configure(request);
            return request.build();
        } catch (InvalidPathException e) {
            throw new ParameterException(
                    spec.commandLine(), e.getInput() + " cannot be a path here; if it has accents, use a UTF-8 locale");
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage());
        }
    }
}
