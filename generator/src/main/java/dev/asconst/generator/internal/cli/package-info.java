/** Internal: the command line. The only package that knows picocli. */
@NullMarked
package dev.asconst.generator.internal.cli;

import org.jspecify.annotations.NullMarked;
