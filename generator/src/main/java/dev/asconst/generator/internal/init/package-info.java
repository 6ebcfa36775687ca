/** Proposes the definition for a data file. Each rule has an input in the tests' folder init. */
@NullMarked
package dev.asconst.generator.internal.init;

import org.jspecify.annotations.NullMarked;
