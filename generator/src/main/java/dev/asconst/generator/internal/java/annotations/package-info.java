/** Reads the text of {@code $annotations}, and writes it again. Only what has been parsed reaches the output. */
@NullMarked
package dev.asconst.generator.internal.java.annotations;

import org.jspecify.annotations.NullMarked;
