/**
 * The second stage. The input files go in, and a {@code LoadedDefinition} comes out for each definition, with its
 * parsed directives and one tree of plain data for each environment.
 *
 * <p>A definition with {@code $from: app.yml} and {@code port: 81} becomes the data of app.yml with that port, with its
 * placeholders replaced and no directive left in it.
 */
@NullMarked
package dev.asconst.generator.internal.load;

import org.jspecify.annotations.NullMarked;
