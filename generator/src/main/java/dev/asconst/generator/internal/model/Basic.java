package dev.asconst.generator.internal.model;

import java.util.Locale;

/** The types with no parts. {@link #ANY} is frozen plain data that has no one type. */
public enum Basic implements Type {
    STRING,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    DECIMAL,
    BIG_INTEGER,
    DURATION,
    DATE,
    INSTANT,
    URI,
    UUID,
    PATTERN,
    ANY;

    /** The name in {@code $types}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace("_", "");
    }
}
