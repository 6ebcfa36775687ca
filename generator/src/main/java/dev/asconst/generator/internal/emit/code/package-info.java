/** Internal: what the emitters share: names in scope, expressions, literals, Javadoc and layout. */
@NullMarked
package dev.asconst.generator.internal.emit.code;

import org.jspecify.annotations.NullMarked;
