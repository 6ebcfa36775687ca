/** The TypeScript target: the model to modules in memory. */
@NullMarked
package dev.asconst.generator.internal.typescript;

import org.jspecify.annotations.NullMarked;
