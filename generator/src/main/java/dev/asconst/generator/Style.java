package dev.asconst.generator;

import java.util.Locale;
import java.util.Optional;

/** The kind of Java type that a definition becomes. */
public enum Style {
    /** An enum with a constant for each member. */
    ENUM,
    /** A sealed interface with a record for each member. */
    SEALED,
    /** A final class of frozen constants that mirrors the file's nesting. */
    HOLDER;

    /** Returns the style of this name, in any letter case. */
    public static Optional<Style> find(String name) {
        for (Style style : values()) {
            if (style.toString().equals(name.toLowerCase(Locale.ROOT))) {
                return Optional.of(style);
            }
        }
        return Optional.empty();
    }

    /** Returns the name as it is written after {@code $style}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
