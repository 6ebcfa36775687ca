package dev.asconst.generator.internal.model;

import dev.asconst.generator.internal.naming.Name;

/** A named part of a member or of a record. */
public record Field(String key, Name name, String accessor, Type type, Doc doc) {}
