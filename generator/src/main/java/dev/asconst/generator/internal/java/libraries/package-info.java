/** One class for each library that {@code $with} can name. */
@NullMarked
package dev.asconst.generator.internal.java.libraries;

import org.jspecify.annotations.NullMarked;
