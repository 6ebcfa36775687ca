package dev.asconst.generator.internal.output;

import java.nio.file.Path;
import java.util.List;

/** What an update of the output folder did. */
public record Changes(List<Path> written, int unchanged, List<Path> removed) {}
