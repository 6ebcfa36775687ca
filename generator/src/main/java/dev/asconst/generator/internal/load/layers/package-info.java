/** Lays the layers of a definition over each other. */
@NullMarked
package dev.asconst.generator.internal.load.layers;

import org.jspecify.annotations.NullMarked;
