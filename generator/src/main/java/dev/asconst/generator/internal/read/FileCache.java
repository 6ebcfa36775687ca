package dev.asconst.generator.internal.read;

import dev.asconst.generator.internal.files.Checksum;
import dev.asconst.generator.internal.files.FileNames;
import dev.asconst.generator.internal.node.DataFile;
import dev.asconst.generator.internal.problems.Problems;
import dev.asconst.generator.internal.source.Place;
import dev.asconst.generator.internal.source.SourceFile;
import dev.asconst.generator.internal.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and parses each file once, whether it is a definition, data for one, or data for several. */
public final class FileCache {
    private final Problems problems;
    private final Map<Path, Optional<DataFile>> parsed = new HashMap<>();
    private final Map<Path, String> checksums = new LinkedHashMap<>();

    public FileCache(Problems problems) {
        this.problems = problems;
    }

    /** Returns null if the file has a fault, which is reported the first time. */
    public @Nullable DataFile get(Path file) {
        Path key = FileNames.absolute(file);
        Optional<DataFile> known = parsed.get(key);
        if (known == null) {
            checksums.put(key, "");
            known = Optional.ofNullable(read(file, key));
            parsed.put(key, known);
        }
        return known.orElse(null);
    }

    /** Of the very bytes that were parsed, so that an edit during the run is noticed by the next. */
    public Map<Path, String> checksums() {
        return checksums;
    }

    /** Notes that a file is not there, so that the next run notices if it appears. */
    public void noteAbsent(Path file) {
        checksums.put(FileNames.absolute(file), "");
    }

    private @Nullable DataFile read(Path file, Path key) {
        Place start = new SourceFile(file, "").at(0);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                problems.error(start, "this is not a regular file", "replace it with a YAML file");
                return null;
            }
            if (attributes.size() > SourceFile.MOST_BYTES) {
                problems.error(start, "the file is larger than the limit of 64 MB", "split it into several files");
                return null;
            }
            byte[] bytes = Files.readAllBytes(file);
            checksums.put(key, Checksum.of(bytes));
            return Format.of(String.valueOf(file.getFileName())).read(file, bytes, problems);
        } catch (IOException e) {
            problems.error(start, "cannot read this file: " + Texts.reason(e), "check its permissions and links");
            return null;
        }
    }
}
