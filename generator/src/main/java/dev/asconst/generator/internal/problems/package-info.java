/** Collects errors and warnings, each with its place and its cure. */
@NullMarked
package dev.asconst.generator.internal.problems;

import org.jspecify.annotations.NullMarked;
