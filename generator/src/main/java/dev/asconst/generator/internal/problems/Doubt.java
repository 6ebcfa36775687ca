package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Place;

/**
 * Text that is valid, and probably does not mean what its writer meant.
 *
 * @param kind the same for all doubts with one cause
 */
public record Doubt(String kind, Place at, String message, String cure) {}
