/** Reads CSV and TSV. */
@NullMarked
package dev.asconst.generator.internal.read.csv;

import org.jspecify.annotations.NullMarked;
