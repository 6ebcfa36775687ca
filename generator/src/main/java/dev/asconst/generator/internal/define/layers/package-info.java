/** Lays the layers of a definition over each other. */
@NullMarked
package dev.asconst.generator.internal.define.layers;

import org.jspecify.annotations.NullMarked;
