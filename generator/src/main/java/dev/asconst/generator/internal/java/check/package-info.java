/** Refuses a model that would give Java that does not compile or load. */
@NullMarked
package dev.asconst.generator.internal.java.check;

import org.jspecify.annotations.NullMarked;
