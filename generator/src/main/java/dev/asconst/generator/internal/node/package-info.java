/** Data that knows its place in a file, whatever the file's format. */
@NullMarked
package dev.asconst.generator.internal.node;

import org.jspecify.annotations.NullMarked;
