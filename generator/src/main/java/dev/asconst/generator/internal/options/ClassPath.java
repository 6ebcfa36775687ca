package dev.asconst.generator.internal.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the generated code is compiled against.
 *
 * @param dependencies gives each as group:artifact:version. It is slow, so only a type that needs it asks.
 * @param moduleInfo the module's module-info.java, if it has one
 */
public record ClassPath(Supplier<List<String>> dependencies, Optional<Path> moduleInfo) {
    public static final ClassPath UNKNOWN = new ClassPath(List::of, Optional.empty());

    /** A run asks for the libraries as for a property of this name, and so notices when they change. */
    public static final String PROPERTY = "(class path)";

    /** The generated code needs the annotations of 2.12 or later. */
    private static final String JACKSON =
            "com\\.fasterxml\\.jackson\\.core:jackson-annotations:(?!2\\.(\\d|1[01])\\b).*";

    /** Those of jackson and gson that generated code can use. */
    public List<String> jsonLibraries() {
        List<String> all = dependencies.get();
        List<String> found = new ArrayList<>();
        if (all.stream().anyMatch(each -> each.matches(JACKSON))
                && reads("(com\\.fasterxml|tools)\\.jackson\\.(annotation|databind)")) {
            found.add("jackson");
        }
        if (all.stream().anyMatch(each -> each.startsWith("com.google.code.gson:gson:"))
                && reads("com\\.google\\.gson")) {
            found.add("gson");
        }
        return found;
    }

    /** Whether the code can use a module. A named module sees only what it requires. */
    private boolean reads(String module) {
        try {
            return moduleInfo.isEmpty()
                    || new String(Files.readAllBytes(moduleInfo.get()), StandardCharsets.UTF_8)
                            .replaceAll("(?s:/\\*.*?\\*/)|//.*", " ")
                            .matches("(?s).*\\brequires\\s+((static|transitive)\\s+)*" + module + "\\s*;.*");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
