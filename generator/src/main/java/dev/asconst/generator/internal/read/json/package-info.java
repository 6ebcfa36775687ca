/** Reads JSON. */
@NullMarked
package dev.asconst.generator.internal.read.json;

import org.jspecify.annotations.NullMarked;
