/** Internal: from keys to names. A name depends on its own key alone. */
@NullMarked
package dev.asconst.generator.internal.naming;

import org.jspecify.annotations.NullMarked;
