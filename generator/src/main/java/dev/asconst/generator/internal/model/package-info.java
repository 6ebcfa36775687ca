/** Internal: the typed and named model. It knows neither YAML nor how Java is written. */
@NullMarked
package dev.asconst.generator.internal.model;

import org.jspecify.annotations.NullMarked;
