/** Internal: a comparison as a page, and as a table for the console. */
@NullMarked
package dev.asconst.generator.internal.report;

import org.jspecify.annotations.NullMarked;
