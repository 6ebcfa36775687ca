/** The Gradle plugin {@code dev.asconst}: its settings, and thin tasks that each hand the generator a request. */
@NullMarked
package dev.asconst.gradle;

import org.jspecify.annotations.NullMarked;
