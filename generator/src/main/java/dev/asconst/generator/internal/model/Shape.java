package dev.asconst.generator.internal.model;

/** How a definition's data is divided into members. */
public enum Shape {
    /** A list of scalars, or a mapping with no values. */
    KEYS,
    VALUES,
    TABLE,
    TREE
}
