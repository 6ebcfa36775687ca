/** Holds a model against a record of what may have been stored. It knows no language, and does no I/O. */
@NullMarked
package dev.asconst.generator.internal.lock;

import org.jspecify.annotations.NullMarked;
