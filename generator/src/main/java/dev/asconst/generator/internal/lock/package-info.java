/**
 * Checks the model against a lock file. The lock's bytes and the model go in, and the breaks and the next lock come
 * out. It does no I/O.
 *
 * <p>If the lock has the member {@code shut} and the model lacks it, that is a break, and the next lock has it as
 * retired.
 */
@NullMarked
package dev.asconst.generator.internal.lock;

import org.jspecify.annotations.NullMarked;
