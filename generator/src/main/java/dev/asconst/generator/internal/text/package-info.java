/** Characters, the wording of messages, and suggestions for misspelt words. */
@NullMarked
package dev.asconst.generator.internal.text;

import org.jspecify.annotations.NullMarked;
