/** The text of Java: expressions, literals, comments and layout. */
@NullMarked
package dev.asconst.generator.internal.java.syntax;

import org.jspecify.annotations.NullMarked;
