package dev.asconst.generator.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** The types with no parts. {@link #ANY} is frozen plain data that has no one type. */
public enum Basic implements Type {
    STRING("string", String.class),
    BOOLEAN("boolean", boolean.class),
    INT("int", int.class),
    LONG("long", long.class),
    DOUBLE("double", double.class),
    DECIMAL("decimal", BigDecimal.class),
    BIG_INTEGER("biginteger", BigInteger.class),
    DURATION("duration", Duration.class),
    DATE("date", LocalDate.class),
    INSTANT("instant", Instant.class),
    URI("uri", java.net.URI.class),
    UUID("uuid", java.util.UUID.class),
    PATTERN("pattern", Pattern.class),
    ANY("mixed data", Object.class);

    private final String word;
    private final Class<?> javaClass;

    Basic(String word, Class<?> javaClass) {
        this.word = word;
        this.javaClass = javaClass;
    }

    /** The name in {@code $types}. */
    public String word() {
        return word;
    }

    public Class<?> javaClass() {
        return javaClass;
    }

    public Class<?> boxedClass() {
        return switch (this) {
            case INT -> Integer.class;
            case LONG -> Long.class;
            case DOUBLE -> Double.class;
            case BOOLEAN -> Boolean.class;
            default -> javaClass;
        };
    }

    public boolean isPrimitive() {
        return javaClass.isPrimitive();
    }
}
