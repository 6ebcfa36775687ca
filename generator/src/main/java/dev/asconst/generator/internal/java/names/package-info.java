/** Java's names for what the model has, and how each is spelt in a file. */
@NullMarked
package dev.asconst.generator.internal.java.names;

import org.jspecify.annotations.NullMarked;
