/**
 * Goes through a definition's values field by field. Before typing, it reads each value in the light of its
 * neighbours: in {@code [1, n/a, 30_000]} the second has no value and the third is a number. After typing, it refuses
 * each value that is probably not read as it was meant, unless {@code $types} excuses it.
 */
@NullMarked
package dev.asconst.generator.internal.analyse.values;

import org.jspecify.annotations.NullMarked;
