/** Internal: links outlines to each other, and builds the typed model for a style. */
@NullMarked
package dev.asconst.generator.internal.resolve;

import org.jspecify.annotations.NullMarked;
