/**
 * Presents a comparison. Compared definitions go in, and HTML pages and a table for the console come out.
 *
 * <p>The definition Status gets a row on index.html, and a page with the calling code in each style.
 */
@NullMarked
package dev.asconst.generator.internal.report;

import org.jspecify.annotations.NullMarked;
