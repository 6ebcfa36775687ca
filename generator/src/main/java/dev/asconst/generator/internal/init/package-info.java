/**
 * Proposes a definition. A data file's bytes go in, and a {@code Proposal} of commented lines comes out.
 *
 * <p>A table with the columns code and name gives {@code $key: code}, and {@code $nameFrom: name} if the codes are
 * numbers.
 */
@NullMarked
package dev.asconst.generator.internal.init;

import org.jspecify.annotations.NullMarked;
