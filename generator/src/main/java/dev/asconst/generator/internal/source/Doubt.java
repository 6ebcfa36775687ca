package dev.asconst.generator.internal.source;

/**
 * Text that is valid, and probably does not mean what its writer meant.
 *
 * @param kind the same for all doubts with one cause
 */
public record Doubt(String kind, Place at, String message, String cure) {}
