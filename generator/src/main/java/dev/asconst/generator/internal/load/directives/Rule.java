package dev.asconst.generator.internal.load.directives;

import dev.asconst.generator.internal.source.LocatedText;

/** One entry of {@code $types}, {@code $names} or {@code $params}. */
public record Rule<T>(LocatedText path, T value) {}
