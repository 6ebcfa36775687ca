/** Internal: finds a definition's shape and members, which others may refer to before anything is typed. */
@NullMarked
package dev.asconst.generator.internal.outline;

import org.jspecify.annotations.NullMarked;
