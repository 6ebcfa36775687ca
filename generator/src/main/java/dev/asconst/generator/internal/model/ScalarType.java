package dev.asconst.generator.internal.model;

import java.util.Locale;

/** The types with no parts. {@link #ANY} is frozen plain data that has no one type. */
public enum ScalarType implements Type {
    STRING(Json.STRING, Script.TEXT, Schema.OWN),
    BOOLEAN(Json.BOOLEAN, Script.BOOLEAN, Schema.OWN),
    INT(Json.NUMBER, Script.INTEGER, Schema.OWN),
    LONG(Json.NUMBER, Script.INTEGER, Schema.OWN),
    DOUBLE(Json.NUMBER, Script.FRACTION, Schema.OWN),
    DECIMAL(Json.STRING_IF_ASKED, Script.TEXT, Schema.TEXT),
    BIG_INTEGER(Json.STRING_IF_ASKED, Script.INTEGER, Schema.TEXT),
    DURATION(Json.STRING_IF_ASKED, Script.TEXT, Schema.TEXT),
    SIZE(Json.NUMBER, Script.INTEGER, Schema.OWN),
    DATE(Json.STRING_IF_ASKED, Script.TEXT, Schema.OWN),
    INSTANT(Json.STRING_IF_ASKED, Script.TEXT, Schema.OWN),
    TIME(Json.STRING_IF_ASKED, Script.TEXT, Schema.TEXT),
    PERIOD(Json.STRING, Script.TEXT, Schema.TEXT),
    ZONE(Json.STRING, Script.TEXT, Schema.TEXT),
    LOCALE(Json.STRING, Script.TEXT, Schema.TEXT),
    CURRENCY(Json.STRING, Script.TEXT, Schema.TEXT),
    CHARSET(Json.STRING, Script.TEXT, Schema.TEXT),
    URI(Json.STRING, Script.TEXT, Schema.OWN),
    UUID(Json.STRING, Script.TEXT, Schema.OWN),
    PATTERN(Json.STRING, Script.TEXT, Schema.TEXT),
    ANY(Json.ANY, Script.TEXT, Schema.OWN);

    /** How OpenAPI describes a parameter of this type. */
    public enum Schema {
        /** swagger-core knows its class. */
        OWN,
        /** As a string, where swagger-core would take it for a number or an object. */
        TEXT
    }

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
    private final Schema schema;

    ScalarType(Json json, Script script, Schema schema) {
        this.schema = schema;
        this.json = json;
        this.script = script;
    }

    public Json json() {
        return json;
    }

    public Script script() {
        return script;
    }

    public Schema schema() {
        return schema;
    }

    public boolean isNumeric() {
        return this == DECIMAL || this == DOUBLE || script() == Script.INTEGER;
    }

    /** The name in {@code $types}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace("_", "");
    }
}
