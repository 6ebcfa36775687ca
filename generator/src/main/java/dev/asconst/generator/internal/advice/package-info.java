/**
 * Small rules that judge data, for {@code init} and {@code compare}. Nodes go in, and a choice of rows, key, names or
 * style comes out.
 *
 * <p>Of the columns id, name and price, {@code KeyChooser} takes id.
 */
@NullMarked
package dev.asconst.generator.internal.advice;

import org.jspecify.annotations.NullMarked;
