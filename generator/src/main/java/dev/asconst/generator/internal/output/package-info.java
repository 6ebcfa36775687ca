/**
 * The last stage. Files in memory go in, and the output folder is changed to hold them.
 *
 * <p>If a run no longer gives Old.java, that file is removed, since this execution's manifest lists it and it still has
 * the generated header. No other file is touched.
 */
@NullMarked
package dev.asconst.generator.internal.output;

import org.jspecify.annotations.NullMarked;
