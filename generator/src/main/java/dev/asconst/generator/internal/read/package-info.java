/** The first stage: a file's bytes to located nodes, by the reader for its format. */
@NullMarked
package dev.asconst.generator.internal.read;

import org.jspecify.annotations.NullMarked;
