package dev.asconst.generator.internal.read.csv;

import dev.asconst.generator.internal.source.Place;

/** The line of a table's header, from 1, and where that was said. */
public record HeaderLine(int line, Place at) {}
