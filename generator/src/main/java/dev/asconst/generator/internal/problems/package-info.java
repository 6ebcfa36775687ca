/** Collects errors and warnings, each with its place and its fix. */
@NullMarked
package dev.asconst.generator.internal.problems;

import org.jspecify.annotations.NullMarked;
