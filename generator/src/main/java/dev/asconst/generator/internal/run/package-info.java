/** Internal: the two runs, which take a request through the stages in turn. */
@NullMarked
package dev.asconst.generator.internal.run;

import org.jspecify.annotations.NullMarked;
