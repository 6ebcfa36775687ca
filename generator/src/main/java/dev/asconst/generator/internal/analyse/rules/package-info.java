/** Binds {@code $types} and {@code $names} to paths. No other package interprets them. */
@NullMarked
package dev.asconst.generator.internal.analyse.rules;

import org.jspecify.annotations.NullMarked;
