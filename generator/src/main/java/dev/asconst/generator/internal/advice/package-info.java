/** Small rules that judge data as an expert would, for {@code init} and for the fixes in messages. */
@NullMarked
package dev.asconst.generator.internal.advice;

import org.jspecify.annotations.NullMarked;
