/** Internal: the model to Java source in memory, with one emitter for each style. */
@NullMarked
package dev.asconst.generator.internal.emit;

import org.jspecify.annotations.NullMarked;
