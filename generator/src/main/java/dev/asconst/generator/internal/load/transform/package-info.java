/** A definition's data, from the nodes as they were read to those that are analysed. */
@NullMarked
package dev.asconst.generator.internal.load.transform;

import org.jspecify.annotations.NullMarked;
