/** Reads YAML, and so JSON. Only this package knows SnakeYAML. */
@NullMarked
package dev.asconst.generator.internal.read.yaml;

import org.jspecify.annotations.NullMarked;
