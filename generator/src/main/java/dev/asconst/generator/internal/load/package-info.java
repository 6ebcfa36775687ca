/** Internal: finds definition files, and separates their directives from their data. */
@NullMarked
package dev.asconst.generator.internal.load;

import org.jspecify.annotations.NullMarked;
