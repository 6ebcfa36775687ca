/** Internal: the output folder, and the manifests that say which of its files are whose. */
@NullMarked
package dev.asconst.generator.internal.output;

import org.jspecify.annotations.NullMarked;
