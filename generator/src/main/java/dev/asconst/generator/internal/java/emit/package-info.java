/** The declarations of each style. */
@NullMarked
package dev.asconst.generator.internal.java.emit;

import org.jspecify.annotations.NullMarked;
