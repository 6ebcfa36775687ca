package dev.asconst.generator.internal.model;

/** The types with no parts. {@link #ANY} is frozen plain data that has no one type. */
public enum Basic implements Type {
    STRING("string"),
    BOOLEAN("boolean"),
    INT("int"),
    LONG("long"),
    DOUBLE("double"),
    DECIMAL("decimal"),
    BIG_INTEGER("biginteger"),
    DURATION("duration"),
    DATE("date"),
    INSTANT("instant"),
    URI("uri"),
    UUID("uuid"),
    PATTERN("pattern"),
    ANY("mixed data");

    private final String word;

    Basic(String word) {
        this.word = word;
    }

    /** The name in {@code $types}. */
    public String word() {
        return word;
    }

    public boolean isPrimitive() {
        return this == BOOLEAN || this == INT || this == LONG || this == DOUBLE;
    }
}
