package dev.asconst.generator.internal.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How an enum or sealed type fits into an application.
 *
 * @param wire the lookup by which Jackson and JPA read and write a member
 */
public record Features(
        boolean ignoreCase,
        @Nullable Member fallback,
        boolean open,
        boolean jackson,
        boolean jpa,
        Lookup wire,
        List<Supertype> interfaces) {

    public static final String UNKNOWN = "Unknown";
    public static final String CONVERTER = "Converter";

    /** A user's interface, or one of its type arguments. */
    public record Supertype(QualifiedName name, List<Supertype> arguments) {}

    /** Makes texts that differ only in letter case equal. Generated code does the same. */
    public static String fold(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
