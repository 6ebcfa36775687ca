package dev.asconst.generator.internal.options;

import dev.asconst.generator.Style;
import dev.asconst.generator.Tool;
import dev.asconst.generator.internal.text.Commands;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of a request, checked. Its builder describes each. */
public record Options(
        List<Path> inputs,
        Path outputDirectory,
        String packageName,
        String defaultPackage,
        Optional<Style> style,
        Charset encoding,
        List<String> includes,
        List<String> excludes,
        boolean failOnWarning,
        Path projectDirectory,
        Optional<Path> moduleDirectory,
        Optional<String> execution,
        Map<String, String> properties,
        @Nullable Function<String, Optional<String>> propertyResolver,
        List<String> with,
        boolean getters,
        String importEnding,
        Optional<String> generatedAnnotation,
        boolean manifestBeside,
        Optional<Path> lockFile,
        Tool tool,
        boolean isForTests,
        boolean isForTypeScript,
        ClassPath classPath) {

    /** The package of a definition that gets none, unless the build has one of its own. */
    public static final String USUAL_PACKAGE = "constants";

    public Commands commands() {
        return Commands.of(tool, execution.orElse(""));
    }

    /** A property of the build: from the resolver, else from the map. */
    public Optional<String> property(String name) {
        if (name.equals(ClassPath.PROPERTY)) {
            return Optional.of(String.join(" ", classPath.jsonLibraries()));
        }
        Optional<String> resolved = propertyResolver == null ? Optional.empty() : propertyResolver.apply(name);
        return resolved.isPresent() ? resolved : Optional.ofNullable(properties.get(name));
    }
}
