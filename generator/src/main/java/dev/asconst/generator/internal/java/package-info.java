/** The Java target: the model to source files in memory. Only it knows JavaPoet and the JVM. */
@NullMarked
package dev.asconst.generator.internal.java;

import org.jspecify.annotations.NullMarked;
