package dev.asconst.generator.internal.compare;

import dev.asconst.generator.Style;

/** What each style can do, whatever the data. */
public enum Ability {
    ANNOTATION(
            "A value in an annotation",
            Verdict.no("only through the copies that $literals adds"),
            Verdict.no("only through the copies that $literals adds"),
            Verdict.yes("a text, a number or a boolean")),
    CASE_LABEL(
            "A case label",
            Verdict.yes("each member"),
            Verdict.partly("each member's type, from Java 21"),
            Verdict.partly("a text or an int")),
    EXHAUSTIVE(
            "A switch that must cover every member",
            Verdict.yes("with no default"),
            Verdict.partly("from Java 21"),
            Verdict.no("it always needs a default")),
    DISTINCT(
            "A type that only its members have",
            Verdict.yes("one for all"),
            Verdict.yes("one for all, and one for each"),
            Verdict.no("any value of the same Java type passes")),
    PRECISE(
            "Single values of different types, such as a host and a port",
            Verdict.no("they are all Object"),
            Verdict.yes("each member's value has its own"),
            Verdict.yes("each constant has its own")),
    LOOKUP(
            "Finding a member by its key",
            Verdict.yes("fromKey and findByKey"),
            Verdict.yes("fromKey and findByKey"),
            Verdict.no("at most an Object, from asMap")),
    RUN_TIME(
            "Run-time data in a member",
            Verdict.no("each member is one fixed object"),
            Verdict.yes("with $params"),
            Verdict.no("there are only constants"));

    private final String title;
    private final Verdict asEnum;
    private final Verdict asSealed;
    private final Verdict asHolder;

    Ability(String title, Verdict asEnum, Verdict asSealed, Verdict asHolder) {
        this.title = title;
        this.asEnum = asEnum;
        this.asSealed = asSealed;
        this.asHolder = asHolder;
    }

    public String title() {
        return title;
    }

    public Verdict of(Style style) {
        return switch (style) {
            case ENUM -> asEnum;
            case SEALED -> asSealed;
            case HOLDER -> asHolder;
        };
    }
}
