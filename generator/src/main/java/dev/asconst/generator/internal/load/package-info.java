/** The second stage: finds the definitions, and gives each its settings and its data. */
@NullMarked
package dev.asconst.generator.internal.load;

import org.jspecify.annotations.NullMarked;
