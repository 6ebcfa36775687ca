package dev.asconst.generator.internal.model;

/** A named part of a member or of a record. */
public record Field(String key, Label label, Type type, Doc doc) {
    public Name name() {
        return label.name();
    }
}
