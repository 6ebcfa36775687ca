package dev.asconst.generator.internal.run;

import dev.asconst.generator.internal.java.GeneratedFile;
import dev.asconst.generator.internal.java.JavaTarget;
import dev.asconst.generator.internal.java.JavaUnit;
import dev.asconst.generator.internal.model.Definition;
import dev.asconst.generator.internal.model.DefinitionInfo;
import dev.asconst.generator.internal.options.Options;
import dev.asconst.generator.internal.output.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Generates Java, beside whatever other executions have generated in the same packages. */
public final class JavaGeneration extends Generation {
    private static final String ENDING = ".java";

    private final Set<String> filesOfOthers;
    private final Set<String> neighbours;

    public JavaGeneration(Options options) {
        super(options, "generate");
        filesOfOthers = folder.filesOfOthers();
        neighbours = neighbours(filesOfOthers);
    }

    @Override
    String otherInputs() {
        return neighbours.toString();
    }

    @Override
    Supplier<List<OutputFile>> check(List<Definition> definitions) {
        List<JavaUnit> units = new JavaTarget(
                        definitions, neighbours, options.generatedAnnotation().orElse(null))
                .checkAll(problems);
        for (Definition definition : definitions) {
            if (JavaTarget.hidesJavaLang(definition.header().name().simple())) {
                checkHidesNothing(definition.header());
            }
        }
        return () -> emit(units);
    }

    private List<OutputFile> emit(List<JavaUnit> units) {
        List<OutputFile> files = new ArrayList<>();
        for (JavaUnit unit : units) {
            for (GeneratedFile file : unit.emit()) {
                files.add(new OutputFile(
                        file.path(),
                        file.bytes(options.encoding()),
                        file.origin().at()));
            }
        }
        return files;
    }

    /** The other executions' types that hide one of java.lang, which no import can undo. */
    private static Set<String> neighbours(Set<String> filesOfOthers) {
        Set<String> types = new TreeSet<>();
        for (String path : filesOfOthers) {
            String type = path.endsWith(ENDING)
                    ? path.substring(0, path.length() - ENDING.length()).replace('/', '.')
                    : "";
            if (JavaTarget.hidesJavaLang(type.substring(type.lastIndexOf('.') + 1))) {
                types.add(type);
            }
        }
        return types;
    }

    /** Refuses a type that would hide one of java.lang from another execution's file, which this run cannot change. */
    private void checkHidesNothing(DefinitionInfo header) {
        String simple = header.name().simple();
        String folderPath = header.name().packageName().replace('.', '/') + "/";
        for (String path : filesOfOthers) {
            boolean beside =
                    path.startsWith(folderPath) && path.endsWith(ENDING) && path.indexOf('/', folderPath.length()) < 0;
            if (beside && !path.equals(header.name().path() + ENDING) && JavaTarget.mentions(read(path), simple)) {
                problems.error(
                        header.at(),
                        "this type would hide java.lang." + simple + " from " + path
                                + ", which another execution generates",
                        "give it another $name or $package, or generate both in one execution");
                return;
            }
        }
    }

    private String read(String path) {
        try {
            return new String(Files.readAllBytes(options.outputDirectory().resolve(path)), options.encoding());
        } catch (IOException e) {
            return ""; // It has gone since it was listed, or javac cannot read it either.
        }
    }
}
