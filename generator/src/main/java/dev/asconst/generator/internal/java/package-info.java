/**
 * The fourth stage, for Java. The model goes in, and source files come out in memory. Only this package knows JavaPoet
 * and the JVM's limits.
 *
 * <p>A {@code MemberSet} with the member OK and the field code becomes an enum with the constant {@code OK("ok", 200)}.
 */
@NullMarked
package dev.asconst.generator.internal.java;

import org.jspecify.annotations.NullMarked;
