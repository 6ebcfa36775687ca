/** Values to expressions that stay within the JVM's limits. */
@NullMarked
package dev.asconst.generator.internal.java.values;

import org.jspecify.annotations.NullMarked;
