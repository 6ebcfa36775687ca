/** What is to be generated: keys, words, types and values, of no format and no language. */
@NullMarked
package dev.asconst.generator.internal.model;

import org.jspecify.annotations.NullMarked;
