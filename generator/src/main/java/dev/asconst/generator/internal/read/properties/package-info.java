/** Reads {@code .properties} files. */
@NullMarked
package dev.asconst.generator.internal.read.properties;

import org.jspecify.annotations.NullMarked;
