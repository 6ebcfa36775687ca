package dev.asconst.generator.internal.output;

import dev.asconst.generator.internal.source.Location;
import org.jspecify.annotations.Nullable;

/** A file to write: its path below the output folder, with forward slashes, and the place that it comes from. */
public record OutputFile(
        String path, byte[] bytes, @Nullable Location origin) {}
