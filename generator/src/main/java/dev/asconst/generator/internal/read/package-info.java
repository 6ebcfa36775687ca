/**
 * The first stage. A file's bytes go in, and a tree of nodes comes out, each with its location and its comment.
 *
 * <p>The YAML {@code port: 80} and the property {@code port=80} both become a mapping with one integer scalar. A reader
 * notes a finding on a value that it may have misread, and a later stage decides whether that is an error.
 */
@NullMarked
package dev.asconst.generator.internal.read;

import org.jspecify.annotations.NullMarked;
