/** Parses directives into records. Only this package knows where they may stand and what they take. */
@NullMarked
package dev.asconst.generator.internal.load.directives;

import org.jspecify.annotations.NullMarked;
