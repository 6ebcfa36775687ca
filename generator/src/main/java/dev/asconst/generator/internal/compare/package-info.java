/**
 * Compares the styles. Loaded definitions go in, and each comes out in every style, with measurements and a
 * recommendation.
 *
 * <p>A table of 60 rows gets an enum, a sealed type and a holder, of which the enum is recommended.
 */
@NullMarked
package dev.asconst.generator.internal.compare;

import org.jspecify.annotations.NullMarked;
