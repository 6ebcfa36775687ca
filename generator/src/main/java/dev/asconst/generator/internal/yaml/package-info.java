/** Internal: YAML text to nodes that know their place. The only package that knows SnakeYAML. */
@NullMarked
package dev.asconst.generator.internal.yaml;

import org.jspecify.annotations.NullMarked;
