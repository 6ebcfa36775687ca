/** Internal: source text, places in it, and the problems found there. */
@NullMarked
package dev.asconst.generator.internal.source;

import org.jspecify.annotations.NullMarked;
