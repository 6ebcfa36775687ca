/**
 * The fourth stage, for TypeScript. The model goes in, and modules come out in memory.
 *
 * <p>A {@code MemberSet} with the member OK becomes a frozen object with {@code OK: "ok"}, and the union type of its
 * keys.
 */
@NullMarked
package dev.asconst.generator.internal.typescript;

import org.jspecify.annotations.NullMarked;
