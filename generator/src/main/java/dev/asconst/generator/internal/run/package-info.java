/**
 * The goals, each of which takes a request's options through the stages and gives a {@code Result}.
 *
 * <p>{@code JavaGeneration} finds the inputs, loads and analyses them, checks the lock, emits Java and syncs the output
 * folder.
 */
@NullMarked
package dev.asconst.generator.internal.run;

import org.jspecify.annotations.NullMarked;
