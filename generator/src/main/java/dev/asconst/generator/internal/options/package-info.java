/** What a run is asked to do. The public {@code Request} fills it in, so that no stage imports that. */
@NullMarked
package dev.asconst.generator.internal.options;

import org.jspecify.annotations.NullMarked;
