/** The third stage: a definition's settings and data to its model. */
@NullMarked
package dev.asconst.generator.internal.analyse;

import org.jspecify.annotations.NullMarked;
