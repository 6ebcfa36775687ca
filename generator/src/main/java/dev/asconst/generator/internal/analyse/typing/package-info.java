/** Nodes to types and values. Only this package infers a type. */
@NullMarked
package dev.asconst.generator.internal.analyse.typing;

import org.jspecify.annotations.NullMarked;
