package dev.asconst.generator.internal.load;

import java.nio.file.Path;

/**
 * A file that may hold definitions.
 *
 * @param folder the input folder that it was found in
 * @param relative its path below that folder, with forward slashes
 */
public record Input(Path file, Path folder, String relative) {}
