package dev.asconst.generator.internal.model;

import java.util.Locale;

/** The types with no parts. {@link #ANY} is frozen plain data that has no one type. */
public enum Basic implements Type {
    STRING(Json.STRING, Script.TEXT),
    BOOLEAN(Json.BOOLEAN, Script.BOOLEAN),
    INT(Json.NUMBER, Script.INTEGER),
    LONG(Json.NUMBER, Script.INTEGER),
    DOUBLE(Json.NUMBER, Script.FRACTION),
    DECIMAL(Json.STRING_IF_ASKED, Script.TEXT),
    BIG_INTEGER(Json.STRING_IF_ASKED, Script.INTEGER),
    DURATION(Json.STRING_IF_ASKED, Script.TEXT),
    DATE(Json.STRING_IF_ASKED, Script.TEXT),
    INSTANT(Json.STRING_IF_ASKED, Script.TEXT),
    URI(Json.STRING, Script.TEXT),
    UUID(Json.STRING, Script.TEXT),
    PATTERN(Json.STRING, Script.TEXT),
    ANY(Json.ANY, Script.TEXT);

    /** What a parameter of this type is in JSON, and so in the TypeScript that receives it. */
    public enum Json {
        BOOLEAN,
        NUMBER,
        STRING,
        /** JSON has no exact literal for it, and a library writes a string only when it is told to. */
        STRING_IF_ASKED,
        ANY
    }

    /** What a constant of this type is in TypeScript. */
    public enum Script {
        BOOLEAN,
        /** A number, or a bigint past 2^53. */
        INTEGER,
        FRACTION,
        /** A string, with the text as it was written. */
        TEXT
    }

    private final Json json;
    private final Script script;

    Basic(Json json, Script script) {
        this.json = json;
        this.script = script;
    }

    public Json json() {
        return json;
    }

    public Script script() {
        return script;
    }

    /** The name in {@code $types}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace("_", "");
    }
}
