/** The Maven goals. Each hands one request to the generator. The goals and parameters are API; the classes are not. */
@NullMarked
package dev.asconst.maven;

import org.jspecify.annotations.NullMarked;
