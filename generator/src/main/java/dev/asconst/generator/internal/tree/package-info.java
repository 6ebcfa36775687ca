/** Data that knows its place in a file, whatever the file's format. */
@NullMarked
package dev.asconst.generator.internal.tree;

import org.jspecify.annotations.NullMarked;
