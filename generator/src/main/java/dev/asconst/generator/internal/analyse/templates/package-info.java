/** Parses the texts that are declared as templates, and works out the parameters that fill them. */
@NullMarked
package dev.asconst.generator.internal.analyse.templates;

import org.jspecify.annotations.NullMarked;
