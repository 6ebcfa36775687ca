package dev.asconst.generator.internal.problems;

import dev.asconst.generator.internal.source.Place;

/**
 * Text that is valid, and probably does not mean what its writer meant.
 *
 * @param kind the same for all doubts with one cause
 * @param outlastsTypes whether the harm is the same under any declared type, so that none settles it
 */
public record Doubt(String kind, Place at, String message, String cure, boolean outlastsTypes) {
    public Doubt(String kind, Place at, String message, String cure) {
        this(kind, at, message, cure, false);
    }
}
