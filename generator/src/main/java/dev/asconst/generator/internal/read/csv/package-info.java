/** Reads CSV and TSV. Only this package knows FastCSV. */
@NullMarked
package dev.asconst.generator.internal.read.csv;

import org.jspecify.annotations.NullMarked;
