/** Paths and checksums that are the same on every machine. */
@NullMarked
package dev.asconst.generator.internal.files;

import org.jspecify.annotations.NullMarked;
