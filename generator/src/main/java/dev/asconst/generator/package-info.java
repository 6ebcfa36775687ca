/** The generator's public API. Everything below {@code internal} may change in any release. */
@NullMarked
package dev.asconst.generator;

import org.jspecify.annotations.NullMarked;
