/** Internal: gives nodes their types, inferred or declared, and checks their values. */
@NullMarked
package dev.asconst.generator.internal.typing;

import org.jspecify.annotations.NullMarked;
