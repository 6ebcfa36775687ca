/** Internal: builds, measures and judges the three variants of each definition. */
@NullMarked
package dev.asconst.generator.internal.compare;

import org.jspecify.annotations.NullMarked;
