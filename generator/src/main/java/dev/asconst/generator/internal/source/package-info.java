/** The text of a file, and places in it. */
@NullMarked
package dev.asconst.generator.internal.source;

import org.jspecify.annotations.NullMarked;
