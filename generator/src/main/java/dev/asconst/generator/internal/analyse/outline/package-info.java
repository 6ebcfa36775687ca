/** A definition's shape and members. It comes before typing, so that references work in any order. */
@NullMarked
package dev.asconst.generator.internal.analyse.outline;

import org.jspecify.annotations.NullMarked;
