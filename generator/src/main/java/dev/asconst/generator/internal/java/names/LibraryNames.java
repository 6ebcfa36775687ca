package dev.asconst.generator.internal.java.names;

import java.util.List;

/**
 * The names that one library brings into a generated file.
 *
 * @param types the full names of its types, which code then names by their simple ones
 * @param inExpressions the simple names of those that start an expression, where a constant can hide their package
 * @param adapters the classes that it may nest in a set
 * @param reserved those of them that no member may displace, if the definition itself asks for the library
 */
public record LibraryNames(
        List<String> types, List<String> inExpressions, List<String> adapters, List<String> reserved) {
    public static final LibraryNames JSPECIFY = new LibraryNames(
            List.of(
                    "org.jspecify.annotations.NullMarked",
                    "org.jspecify.annotations.NullUnmarked",
                    "org.jspecify.annotations.Nullable"),
            List.of(),
            List.of(),
            List.of());
}
