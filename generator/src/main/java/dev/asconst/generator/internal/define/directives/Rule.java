package dev.asconst.generator.internal.define.directives;

import dev.asconst.generator.internal.source.Word;

/** One entry of {@code $types}, {@code $names} or {@code $params}. */
public record Rule<T>(Word path, T value) {}
